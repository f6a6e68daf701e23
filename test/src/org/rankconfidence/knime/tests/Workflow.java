package org.rankconfidence.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.NodeLogger;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.WorkflowCopyContent;
import org.knime.core.node.workflow.WorkflowCreationHelper;
import org.knime.core.node.workflow.WorkflowExporter;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.WorkflowPersistor.LoadResultEntry.LoadResultEntryType;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;
import org.knime.core.util.FileUtil;

/** A real KNIME workflow in a folder. */
final class Workflow implements AutoCloseable {
    static final String ROW_TO_VARIABLES =
            "org.knime.base.node.flowvariable.tablerowtovariable3.TableToVariable3NodeFactory";

    static {
        // Tests read the nodes' warnings themselves, and hundreds of them would bury a failure.
        NodeLogger.setAppenderLevelRange(NodeLogger.STDOUT_APPENDER, NodeLogger.LEVEL.ERROR, NodeLogger.LEVEL.FATAL);
    }

    private final Path folder;
    private WorkflowManager manager;

    private Workflow(Path folder, WorkflowManager manager) {
        this.folder = folder;
        this.manager = manager;
    }

    static Workflow create(Path folder) throws IOException {
        Files.createDirectories(folder);
        var helper = new WorkflowCreationHelper(WorkflowContextV2.forTemporaryWorkflow(folder, null));
        return new Workflow(
                folder,
                WorkflowManager.ROOT.createAndAddProject(folder.getFileName().toString(), helper));
    }

    /** Unpacks a .knwf file into an empty folder and loads it. */
    static Workflow open(Path archive, Path scratch) throws Exception {
        FileUtil.unzip(archive.toFile(), scratch.toFile());
        try (Stream<Path> unpacked = Files.list(scratch)) {
            Path folder = unpacked.findFirst().orElseThrow();
            return new Workflow(folder, load(folder));
        }
    }

    private static WorkflowManager load(Path folder) throws Exception {
        var helper = new WorkflowLoadHelper(WorkflowContextV2.forTemporaryWorkflow(folder, null));
        var result = WorkflowManager.loadProject(folder.toFile(), new ExecutionMonitor(), helper);
        assertEquals(
                LoadResultEntryType.Ok, result.getType(), () -> result.getFilteredError("", LoadResultEntryType.Ok));
        return result.getWorkflowManager();
    }

    WorkflowManager manager() {
        return manager;
    }

    /** Adds a node that is found through KNIME's extension point. */
    Node add(String factory) throws Exception {
        NodeID id = manager.createAndAddNode(
                NodeFactoryProvider.getInstance().getNodeFactory(factory).orElseThrow());
        return new Node(this, id.getIndex());
    }

    /** Adds a node, fed by another's first table. */
    Node add(String factory, Node input) throws Exception {
        return add(factory).connectTo(input);
    }

    Node add(Kind kind, Node input) throws Exception {
        return add(kind.factory, input);
    }

    Node add(Kind kind, Table input) throws Exception {
        return add(kind, source(input));
    }

    Node source(Table table) throws Exception {
        return add(SourceNodeFactory.class.getName()).supply(table);
    }

    /** Adds KNIME's CSV Reader, with its default settings. */
    Node readCsv(Path file) throws Exception {
        return csvReader("LOCAL", null, file.toAbsolutePath().normalize().toString());
    }

    /** The same, on a copy of the file that travels with the workflow. */
    Node readCsvWithin(Path file) throws Exception {
        Files.copy(file, Files.createDirectories(folder.resolve("data")).resolve(file.getFileName()));
        return csvReader("RELATIVE", "knime.workflow.data", file.getFileName().toString());
    }

    private Node csvReader(String fileSystem, String relativeTo, String file) throws Exception {
        return add("org.knime.base.node.io.filehandling.csv.reader.CSVTableReaderNodeFactory")
                .edit(model -> {
                    var selection = model.getNodeSettings("settings").getNodeSettings("file_selection");
                    var chooser = selection.getNodeSettings("file_system_chooser__Internals");
                    chooser.addString("convenience_fs_category", fileSystem);
                    var path = selection.addNodeSettings("path");
                    path.addBoolean("location_present", true);
                    path.addString("file_system_type", fileSystem);
                    path.addString("path", file);
                    if (relativeTo != null) {
                        chooser.addString("relative_to", relativeTo);
                        path.addString("file_system_specifier", relativeTo);
                    }
                });
    }

    Node readCase(String name) throws Exception {
        return readCsv(Table.ROOT.resolve("cases").resolve(name + ".csv"));
    }

    Node readExample(String name) throws Exception {
        return readCsv(Table.ROOT.resolve("examples").resolve(name + ".csv"));
    }

    /** As copy and paste does. */
    Node copy(Node node) {
        var content = WorkflowCopyContent.builder().setNodeIDs(node.id()).build();
        return new Node(
                this,
                manager.copyFromAndPasteHere(manager, content).getNodeIDs()[0].getIndex());
    }

    List<Node> nodes() {
        return manager.getNodeContainers().stream()
                .map(node -> new Node(this, node.getID().getIndex()))
                .toList();
    }

    Node find(Kind kind) {
        return nodes().stream()
                .filter(node -> node.factory().equals(kind.factory))
                .findFirst()
                .orElseThrow();
    }

    NativeNodeContainer container(int index) {
        return (NativeNodeContainer) manager.getNodeContainer(manager.getID().createChild(index));
    }

    void save() throws Exception {
        manager.save(folder.toFile(), new ExecutionMonitor(), true);
    }

    /** Saves, closes and loads. {@link Node}s then stand for the loaded nodes. */
    void reload() throws Exception {
        save();
        close();
        manager = load(folder);
    }

    /** Writes a .knwf file for the project to keep, with KNIME's own exporter. */
    void export(Path archive) throws Exception {
        save();
        close();
        Stamps.apply(folder);
        var exporter = new WorkflowExporter<IOException>(false);
        try (var out = Files.newOutputStream(archive)) {
            exporter.exportInto(exporter.collectResourcesToCopy(List.of(folder), folder.getParent()), out, done -> {});
        }
        manager = load(folder);
    }

    @Override
    public void close() {
        manager.getParent().cancelExecution(manager);
        WorkflowManager.ROOT.removeProject(manager.getID());
    }
}
