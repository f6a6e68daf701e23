package org.rankconfidence.knime;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.StringValue;
import org.knime.core.data.container.DataContainerSettings;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectHolder;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.webui.page.Page;
import org.knime.node.DefaultView;

/**
 * A node's view. The engine's page is kept in an internal table, which KNIME saves with the workflow, and view.html
 * fetches it from there. This is the only class that uses KNIME's internal {@code Page}.
 */
@SuppressWarnings("restriction")
final class ResultView {
    private static final DataTableSpec SPEC =
            new DataTableSpec(new DataColumnSpecCreator("Page", StringCell.TYPE).createSpec());

    private ResultView() {}

    static DefaultView define(DefaultView.RequireViewParameters view, String description) {
        Page.InputStreamSupplier loader = ResultView::loader;
        return view.withoutParameters()
                .description(description)
                .page(page -> page.fromString(loader, StandardCharsets.UTF_8).relativePath("view.html"))
                .initialData(data -> data.data(input -> Map.of("html", storedPage())));
    }

    static BufferedDataTable store(String html, ExecutionContext exec) {
        // A domain would hold a second copy of the page.
        var container = exec.createDataContainer(
                SPEC, DataContainerSettings.builder().withDomainUpdate(false).build());
        container.addRowToTable(new DefaultRow("Page", html));
        container.close();
        return container.getTable();
    }

    private static InputStream loader() {
        return Objects.requireNonNull(ResultView.class.getResourceAsStream("view.html"));
    }

    /**
     * Asks the node itself. The view's own input would answer with the tables of the node that its factory made last,
     * and a copied node shares its factory with the original.
     */
    private static String storedPage() {
        var node = (NativeNodeContainer) NodeContext.getContext().getNodeContainer();
        PortObject[] stored = ((PortObjectHolder) node.getNodeModel()).getInternalPortObjects();
        if (stored == null || stored.length == 0) {
            return "<!doctype html><p>Execute the node to see its result.</p>";
        }
        try (var rows = ((BufferedDataTable) stored[0]).iterator()) {
            return ((StringValue) rows.next().getCell(0)).getStringValue();
        }
    }
}
