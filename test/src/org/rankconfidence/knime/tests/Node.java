package org.rankconfidence.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.image.png.PNGImageValue;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.context.ports.ExtendablePortGroup;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.NodeMessage;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.view.NodeViewManager;

/** A node in a {@link Workflow}, handled as a user would. Its ports count from 0, without the flow variable port. */
@SuppressWarnings("restriction")
record Node(Workflow workflow, int index) {
    private static final String KEYS_OF_VERSION_3 = "(successes|trials|deviation|margin|low|high|.*Wins|draws)Column"
            + "|pickedTitle.*|.*IsBest|moreGroupColumns|minRankers|periods|advantage|last|stated.*|range|details";

    interface Edit {
        void apply(NodeSettings model) throws InvalidSettingsException;
    }

    NativeNodeContainer container() {
        return workflow.container(index);
    }

    NodeID id() {
        return container().getID();
    }

    String factory() {
        return container().getNode().getFactory().getClass().getName();
    }

    boolean isOurs() {
        return Stream.of(Kind.values()).anyMatch(kind -> kind.factory.equals(factory()));
    }

    Node connectTo(Node input) {
        return connectTo(input, 0);
    }

    Node connectTo(Node input, int port) {
        workflow.manager().addConnection(input.id(), port + 1, id(), 1);
        return this;
    }

    /** Changes the table of a test source. */
    Node supply(Table table) throws InvalidSettingsException {
        return set("table", SourceNodeFactory.register(table));
    }

    NodeSettings settings() {
        var model = new NodeSettings("model");
        container().getNode().saveModelSettingsTo(model);
        return model;
    }

    Node set(String key, Object value) throws InvalidSettingsException {
        return edit(model -> {
            assertTrue(model.containsKey(key), "no setting " + key);
            if (value instanceof Integer number) {
                model.addInt(key, number);
            } else if (value instanceof Double number) {
                model.addDouble(key, number);
            } else if (value instanceof Boolean flag) {
                model.addBoolean(key, flag);
            } else if (value instanceof String[] texts) {
                model.addStringArray(key, texts);
            } else {
                model.addString(key, (String) value);
            }
        });
    }

    Node choose(String... columns) throws InvalidSettingsException {
        return set("valueColumns", "CHOSEN")
                .edit(model -> model.getNodeSettings("chosenColumns")
                        .getNodeSettings("manualFilter")
                        .addStringArray("manuallySelected", columns));
    }

    /** Chooses the value columns by a {@code WILDCARD} or a {@code REGEX}. */
    Node match(String mode, String pattern) throws InvalidSettingsException {
        return set("valueColumns", "CHOSEN").edit(model -> {
            NodeSettings filter = model.getNodeSettings("chosenColumns");
            filter.addString("mode", mode);
            filter.getNodeSettings("patternFilter").addString("pattern", pattern);
        });
    }

    /** Adds an optional port, as the plus sign on the node does. */
    Node addPort(String name) {
        var creation = container().getNode().getCopyOfCreationConfig().orElseThrow();
        var group = (ExtendablePortGroup) creation.getPortConfig().orElseThrow().getGroup(name);
        group.addPort(group.getSupportedPortTypes()[0]);
        workflow.manager().replaceNode(id(), creation);
        return this;
    }

    /** Loads the node's settings as an older release saved them: without the keys of version 3, and any others. */
    Node asVersion(int version, String... absent) throws InvalidSettingsException {
        NodeSettings current = settings();
        var old = new NodeSettings("model");
        for (String key : current.keySet()) {
            if (!key.matches(KEYS_OF_VERSION_3) && !List.of(absent).contains(key)) {
                old.addEntry(current.getEntry(key));
            }
        }
        old.addInt("settingsVersion_Internals", version);
        return load(old, all -> {});
    }

    Node edit(Edit edit) throws InvalidSettingsException {
        NodeSettings model = settings();
        edit.apply(model);
        return load(model, all -> {});
    }

    /** Lets a new workflow variable control a setting. */
    Node control(String key, FlowVariable variable) throws InvalidSettingsException {
        workflow.manager().addWorkflowVariables(false, variable);
        return load(settings(), all -> {
            var variables = all.addNodeSettings("variables");
            variables.addString("version", "V_2019_09_13");
            var entry = variables.addNodeSettings("tree").addNodeSettings(key);
            entry.addString("used_variable", variable.getName());
            entry.addString("exposed_variable", null);
        });
    }

    private Node load(NodeSettings model, Edit rest) throws InvalidSettingsException {
        var all = new NodeSettings("node");
        workflow.manager().saveNodeSettings(id(), all);
        all.addNodeSettings(model);
        rest.apply(all);
        workflow.manager().loadNodeSettings(id(), all);
        return this;
    }

    void start() {
        workflow.manager().executeUpToHere(id());
    }

    void await() throws InterruptedException {
        assertTrue(workflow.manager().waitWhileInExecution(10, TimeUnit.MINUTES), "the workflow hangs");
    }

    Node execute() throws InterruptedException {
        start();
        await();
        assertTrue(isExecuted(), this::message);
        return this;
    }

    Node reset() {
        workflow.manager().resetAndConfigureNode(id());
        return this;
    }

    boolean isExecuted() {
        return container().getNodeContainerState().isExecuted();
    }

    /** The node's warning or error, or empty text. */
    String message() {
        return container().getNodeMessage().getMessage();
    }

    String configureError() {
        assertTrue(container().getNodeContainerState().isIdle(), "the node can be executed");
        return message();
    }

    String executeError() throws InterruptedException {
        start();
        await();
        assertFalse(isExecuted(), "the node was executed");
        assertEquals(NodeMessage.Type.ERROR, container().getNodeMessage().getMessageType(), this::message);
        return message();
    }

    DataTableSpec spec(int port) {
        return (DataTableSpec) container().getOutPort(port + 1).getPortObjectSpec();
    }

    BufferedDataTable table(int port) {
        return (BufferedDataTable) container().getOutPort(port + 1).getPortObject();
    }

    List<DataRow> rows(int port) {
        List<DataRow> rows = new ArrayList<>();
        table(port).forEach(rows::add);
        return rows;
    }

    /** Each row as its RowID and all its cells. */
    List<String> contents(int port) {
        return rows(port).stream()
                .map(row -> row.getKey() + " " + row.stream().toList())
                .toList();
    }

    /** A column of the first table, as text. A missing cell is a question mark. */
    List<String> column(String name) {
        return column(0, name);
    }

    List<String> column(int port, String name) {
        int column = spec(port).findColumnIndex(name);
        assertTrue(column >= 0, "no column " + name);
        return rows(port).stream().map(row -> row.getCell(column).toString()).toList();
    }

    double[] numbers(String name) {
        return column(name).stream().mapToDouble(Double::parseDouble).toArray();
    }

    byte[] png() {
        var image = IntStream.range(0, container().getNrOutPorts())
                .mapToObj(port -> container().getOutPort(port).getPortObject())
                .filter(ImagePortObject.class::isInstance)
                .map(ImagePortObject.class::cast)
                .findFirst()
                .orElseThrow();
        return ((PNGImageValue) image.toDataCell()).getImageContent().getByteArray();
    }

    /** The page that KNIME hands to the node's view. */
    String view() throws IOException {
        String data = NodeViewManager.getInstance()
                .getDataServiceManager()
                .callInitialDataService(NodeWrapper.of(container()));
        var html = new ObjectMapper().readTree(data).at("/result/html");
        assertTrue(html.isTextual(), data);
        return html.asText();
    }
}
