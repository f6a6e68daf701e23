package org.rankconfidence.knime.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Makes a saved workflow independent of the KNIME that saved it. KNIME refuses a workflow from a later version, and
 * offers to install a missing node by its feature, which a test runtime does not know.
 */
final class Stamps {
    static final String OLDEST_KNIME = "5.8.0";
    static final String OUR_FEATURE = "org.rankconfidence.feature.feature.group";
    static final String BASE_FEATURE = "org.knime.features.base.feature.group";

    private Stamps() {}

    static void apply(Path workflow) throws IOException {
        Path main = workflow.resolve("workflow.knime");
        Files.writeString(main, with(Files.readString(main), "created_by", OLDEST_KNIME));
        try (Stream<Path> nodes = Files.list(workflow)) {
            for (Path file : nodes.map(node -> node.resolve("settings.xml"))
                    .filter(Files::exists)
                    .toList()) {
                String xml = Files.readString(file);
                Files.writeString(
                        file,
                        xml.contains("value=\"org.rankconfidence.knime\"")
                                ? withFeature(xml, OUR_FEATURE, "Rank Confidence", "Rank Confidence", "1.0.0")
                                : withFeature(
                                        xml,
                                        BASE_FEATURE,
                                        "KNIME Base nodes",
                                        "KNIME AG, Zurich, Switzerland",
                                        OLDEST_KNIME));
            }
        }
    }

    private static String withFeature(String xml, String id, String name, String vendor, String version) {
        String named = with(with(xml, "node-feature-symbolic-name", id), "node-feature-name", name);
        String versioned = with(with(named, "node-feature-version", version), "node-bundle-version", version);
        return with(versioned, "node-feature-vendor", vendor);
    }

    private static String with(String xml, String key, String value) {
        String entry = "<entry key=\"" + key + "\" type=\"xstring\" ";
        return xml.replaceFirst(entry + "[^>]*/>", entry + "value=\"" + value + "\"/>");
    }
}
