package org.rankconfidence.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every reference result, from the paper's R script or an independent NumPy program, through the command line. */
class ReferenceResultsTest {
    private static final String FAVOUR = "Very favorably|Somewhat favorably|Neither favorably nor unfavorably (neutral)"
            + "|Somewhat unfavorably|Very unfavorably";
    private static final Map<String, List<String>> DATA_OPTIONS = Map.of(
            "nfl", List.of(),
            "skating", List.of(),
            "ties-and-gaps", List.of(),
            "burlington", List.of("--layout=ranker-rows", "--count=Ballots"),
            "star-wars-films", List.of("--layout=ranker-rows", "--ranker=Respondent"),
            "star-wars-characters",
                    List.of(
                            "--layout=ranker-rows",
                            "--ranker=Respondent",
                            "--scale=" + FAVOUR,
                            "--not-rated=Unfamiliar (N/A)"),
            "eurovision",
                    List.of(
                            "--layout=long",
                            "--entity=To",
                            "--ranker=From",
                            "--value=Points",
                            "--group=Year",
                            "--best=highest"));
    private static final Map<String, String> VARIANT_OPTIONS = Map.of(
            "-published", "--ties=published",
            "-pairwise", "--method=pairwise",
            "-skip", "--blank=skip",
            "-last", "--blank=last");

    @TestFactory
    List<DynamicTest> everyReferenceFileIsMatched() throws IOException {
        if (!Checkout.hasShared()) {
            // Maven reports neither a factory that is skipped nor the reason.
            System.out.println(Checkout.NO_SHARED);
            return List.of(DynamicTest.dynamicTest("reference files", () -> Assumptions.abort(Checkout.NO_SHARED)));
        }
        try (Stream<Path> files = Files.list(Checkout.shared("expected"))) {
            List<DynamicTest> tests = files.sorted()
                    .map(file -> DynamicTest.dynamicTest(file.getFileName().toString(), () -> check(file)))
                    .toList();
            assertThat(tests).isNotEmpty();
            return tests;
        }
    }

    private static void check(Path file) throws IOException {
        List<NamedCsvRecord> expected = Run.records(Files.readString(file));
        String name = file.getFileName().toString();
        List<NamedCsvRecord> actual = Run.records(Run.of(arguments(name)).result());

        assertThat(actual).as(name).hasSameSizeAs(expected);
        for (int row = 0; row < expected.size(); row++) {
            for (String column : expected.get(row).getHeader()) {
                String want = expected.get(row).getField(column);
                String got = actual.get(row).getField(column);
                String place = name + ", row " + (row + 1) + ", " + column;
                if (column.equals("Score") || column.equals("Standard Error")) {
                    assertThat(Double.parseDouble(got)).as(place).isCloseTo(Double.parseDouble(want), within(1e-8));
                } else {
                    assertThat(got).as(place).isEqualTo(want);
                }
            }
        }
    }

    /** A name reads DATA-CRITERION[-VARIANT].csv. */
    private static String[] arguments(String name) {
        String[] parts = name.replace(".csv", "").split("-(?=ct?pdp)|(?<=pdp)");
        String data = Checkout.shared("data/" + parts[0] + ".csv").toString();
        List<String> args = new ArrayList<>(List.of("intervals", data, "--format=csv", "--criterion=" + parts[1]));
        args.addAll(DATA_OPTIONS.get(parts[0]));
        if (parts.length > 2) {
            args.add(VARIANT_OPTIONS.get(parts[2]));
        }
        return args.toArray(String[]::new);
    }
}
