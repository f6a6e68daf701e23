package org.rankconfidence.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.rankconfidence.knime.tests.WorkflowCase.assertMentions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.NodeSettingsRO;

/** The saved workflows open in every KNIME 5.8, and one that lacks the extension can say which it is. */
class StampTest {
    static List<Path> examples() throws IOException {
        return workflows("examples");
    }

    static List<Path> compatibilityWorkflows() throws IOException {
        return workflows("test/workflows");
    }

    @ParameterizedTest
    @MethodSource({"examples", "compatibilityWorkflows"})
    void isStampedWithTheOldestKnime(Path archive) throws Exception {
        assertEquals("5.8.0", read(archive, "workflow.knime").get(0).getString("created_by"));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void namesTheFeatureOfEveryNode(Path archive) throws Exception {
        List<NodeSettingsRO> nodes = read(archive, "settings.xml");

        assertFalse(nodes.isEmpty());
        for (NodeSettingsRO node : nodes) {
            String feature = node.getString("node-feature-symbolic-name");
            if (node.getString("factory").startsWith("org.rankconfidence")) {
                assertEquals(Stamps.OUR_FEATURE, feature);
                assertMentions(
                        Files.readString(Table.ROOT.resolve("feature/feature.xml")),
                        "<feature id=\"" + feature.replace(".feature.group", "") + "\" label=\""
                                + node.getString("node-feature-name") + '"');
            } else {
                assertEquals(Stamps.BASE_FEATURE, feature);
            }
        }
    }

    private static List<Path> workflows(String folder) throws IOException {
        try (Stream<Path> files = Files.list(Table.ROOT.resolve(folder))) {
            return files.filter(file -> file.toString().endsWith(".knwf")).toList();
        }
    }

    private static List<NodeSettingsRO> read(Path archive, String name) throws IOException {
        List<NodeSettingsRO> files = new ArrayList<>();
        try (var zip = new ZipFile(archive.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().endsWith("/" + name)) {
                    files.add(NodeSettings.loadFromXML(zip.getInputStream(entry)));
                }
            }
        }
        return files;
    }
}
