package org.rankconfidence.knime.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.util.Version;

/**
 * The example workflows that users were given, byte for byte, open and run. The CSV files beside the second release's
 * hold the tables that this release made from them. It made the same ones from the first release's.
 */
class ReleasedExampleTest {
    private static final Path FIRST = Table.ROOT.resolve("test/workflows/examples-266e759");
    private static final Path SECOND = Table.ROOT.resolve("test/workflows/examples-22b547a");

    @TempDir
    Path scratch;

    @ParameterizedTest
    @ValueSource(strings = {"nfl", "made-up-survey"})
    void ofTheFirstRelease(String name) throws Exception {
        assumeTrue(
                new Version(KNIMEConstants.VERSION).isSameOrNewer(new Version(5, 8, 3)),
                "These were saved by KNIME 5.8.3, so an earlier KNIME refuses them.");

        assertRuns(FIRST, name, Kind.RANKING);
    }

    @ParameterizedTest
    @CsvSource({"nfl, false", "made-up-survey, false", "made-up-matches, false", "made-up-waves, true"})
    void ofTheSecondRelease(String name, boolean compares) throws Exception {
        assertRuns(SECOND, name, compares ? List.of(Kind.COMPARISON) : Kind.RANKING);
    }

    private void assertRuns(Path release, String name, List<Kind> kinds) throws Exception {
        try (Workflow workflow = Workflow.open(release.resolve(name + ".knwf"), scratch)) {
            for (Kind kind : kinds) {
                Path released = SECOND.resolve(name + "." + kind.name().toLowerCase(Locale.ROOT) + ".csv");
                Node node = workflow.find(kind).execute();

                Expected.assertMatches(released, node);
                List<String> columns =
                        List.of(Files.readAllLines(released).get(0).split(","));
                assertEquals(
                        columns,
                        Stream.of(node.spec(0).getColumnNames())
                                .filter(columns::contains)
                                .toList());
            }
        }
    }
}
