package org.rankconfidence.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.knime.core.node.extension.CategoryExtension;

/** How the nodes appear in KNIME's repository and in the manual. */
class DescriptionTest extends WorkflowCase {
    @ParameterizedTest
    @EnumSource
    void describesItself(Kind kind) throws Exception {
        Node node = workflow.add(kind.factory);
        var factory = node.container().getNode().getFactory();
        var description = node.container().getNode().invokeGetNodeDescription();

        assertEquals(kind.title, factory.getNodeName());
        assertMentions(description.getIntro().orElseThrow(), "entities", "rankers");
        assertTrue(List.of(description.getKeywords()).contains("ranking"));
        assertEquals(16, ImageIO.read(factory.getIcon()).getWidth());
        assertEquals(
                kind.ports,
                IntStream.range(0, node.container().getNrOutPorts() - 1)
                        .mapToObj(description::getOutportName)
                        .toList());
        String help = description.getDialogOptionGroups().stream()
                .flatMap(group -> group.getOptions().stream())
                .map(option -> option.getDescription())
                .toList()
                .toString();
        assertMentions(help, "Ranked last", "Tea;Coffee;Juice");
    }

    @Test
    void theNodesAreInACategoryOfTheirOwn() {
        var category = CategoryExtension.fromConfigurationElement(
                contributed("categories").get(0));

        assertEquals("/community/rank-confidence", category.getCompletePath());
        assertNotNull(Platform.getBundle("org.rankconfidence.knime").getEntry(category.getIcon()));
        assertEquals(
                Collections.nCopies(Kind.values().length, category.getCompletePath()),
                contributed("nodes").stream()
                        .map(node -> node.getAttribute("category-path"))
                        .toList());
    }

    @ParameterizedTest
    @EnumSource
    void theManualListsEveryKeyAndColumn(Kind kind) throws Exception {
        String manual = Files.readString(Table.ROOT.resolve("docs/nodes.md"));
        Node node = workflow.add(kind, Table.nfl()).set("groupColumn", "Player");
        var dialog = new Dialog(node);

        for (String key : node.settings().keySet()) {
            assertTrue(key.matches(".*_Internals|.*_is_present") || manual.contains("`" + key + "`"), key);
            dialog.schema(key).path("oneOf").findValuesAsText("const").forEach(v -> assertMentions(manual, v));
        }
        for (int port = 0; port < kind.tables(); port++) {
            node.spec(port).stream().skip(1).forEach(column -> assertMentions(manual, "`" + column.getName() + "`"));
        }
    }

    private static List<IConfigurationElement> contributed(String point) {
        return Arrays.stream(Platform.getExtensionRegistry()
                        .getConfigurationElementsFor("org.knime.workbench.repository." + point))
                .filter(element -> element.getContributor().getName().equals("org.rankconfidence.knime"))
                .toList();
    }
}
