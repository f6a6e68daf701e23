package org.rankconfidence.knime.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.view.NodeViewManager;

/** The views, the image and the tables, before and after a workflow is saved and loaded. */
@SuppressWarnings("restriction")
class ViewTest extends WorkflowCase {
    @ParameterizedTest
    @RankingNodes
    void theTableAndTheViewSurviveReloadAndReExecution(Kind kind) throws Exception {
        Node node = workflow.add(kind, Table.nfl()).set("criterion", "CTPDP").execute();
        String page = node.view();
        assertMentions(page, "<svg", "Andrew Luck", "CTPDP");

        workflow.reload();
        assertTrue(node.isExecuted());
        Expected.assertMatches("nfl-ctpdp-published", node);
        assertEquals(page, node.view());

        assertMentions(node.reset().view(), "Execute the node");
        Expected.assertMatches("nfl-ctpdp-published", node.execute());
        assertEquals(page, node.view());
    }

    @Test
    void theImageSurvivesReloadAndFollowsTheSettings() throws Exception {
        Node node = workflow.add(Kind.INTERVALS, Table.nfl()).execute();
        byte[] png = node.png();
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        assertTrue(image.getWidth() >= 600 && image.getHeight() >= 400);
        assertTrue(Arrays.stream(pixels).distinct().count() > 10, "the image is blank");

        workflow.reload();
        assertArrayEquals(png, node.png());

        assertFalse(Arrays.equals(png, node.set("confidence", 0.5).execute().png()));
    }

    @Test
    void theEstimatorDrawsItsHeatMapOnAPortThatTheUserAdds() throws Exception {
        Node node = workflow.add(Kind.ESTIMATOR, Table.nfl()).set("criterion", "CTPDP");
        assertEquals(1 + 3, node.container().getNrOutPorts());

        byte[] png = node.addPort("Heat map").execute().png();

        assertTrue(ImageIO.read(new ByteArrayInputStream(png)).getWidth() >= 600);
        Expected.assertMatches("nfl-ctpdp-published", node);
        workflow.reload();
        assertArrayEquals(png, node.png());
    }

    @ParameterizedTest
    @RankingNodes
    void aCopiedNodeHasItsOwnView(Kind kind) throws Exception {
        Node original = workflow.add(kind, Table.nfl()).execute();
        Node other = workflow.source(Table.of("Player,Expert 1:int,Expert 2:int\nTea,1,1\nCoffee,2,2"));

        Node copy = workflow.copy(original).connectTo(other).execute();

        assertMentions(original.view(), "Andrew Luck");
        assertMentions(copy.view(), "Coffee");
    }

    @ParameterizedTest
    @RankingNodes
    void namesStayText(Kind kind) throws Exception {
        List<String> names = List.of("<script>alert(1)</script>", "A&B", "=SUM(1)", "Zoë 東京");
        Node node = workflow.add(kind, Table.of("Name,Judge 1:int\n%s,1\n%s,2\n%s,3\n%s,4".formatted(names.toArray())));
        node.execute();
        workflow.reload();

        assertEquals(names, node.column("Entity"));
        assertMentions(node.view(), "&lt;script&gt;alert(1)", "A&amp;B", "Zoë 東京");
        assertFalse(node.view().contains("<script>alert"));
    }

    @ParameterizedTest
    @RankingNodes
    void knimeServesThePageThatLoadsTheView(Kind kind) throws Exception {
        var node = NodeWrapper.of(workflow.add(kind, Table.nfl()).execute().container());
        var pages = NodeViewManager.getInstance().getPageResourceManager();

        try (var page =
                pages.getPageResource(pages.getPagePath(node)).orElseThrow().getInputStream()) {
            assertMentions(new String(page.readAllBytes(), StandardCharsets.UTF_8), "UIExtensionRequest");
        }
    }
}
