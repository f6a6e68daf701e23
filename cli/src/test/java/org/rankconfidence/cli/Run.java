package org.rankconfidence.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.function.Predicate;
import org.rankconfidence.cli.terminal.Terminal;

/** What one run of the command line gave. */
public record Run(int status, String out, String err) {
    public static Run of(String... args) {
        return withInput(new byte[0], args);
    }

    public static Run withInput(String input, String... args) {
        return withInput(input.getBytes(UTF_8), args);
    }

    static Run withInput(byte[] input, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(new Terminal(new ByteArrayInputStream(input), out, err, false, false), args);
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    static List<NamedCsvRecord> records(String csv) {
        return CsvReader.builder().ofNamedCsvRecord(csv).stream().toList();
    }

    /** Compares the expected table's columns: fractions within a tolerance, and all else to the letter. */
    static void assertMatches(String actualCsv, String expectedCsv, Predicate<String> compared, double tolerance) {
        List<NamedCsvRecord> actual = records(actualCsv);
        List<NamedCsvRecord> expected = records(expectedCsv);
        assertThat(actual).isNotEmpty().hasSameSizeAs(expected);
        for (int row = 0; row < expected.size(); row++) {
            for (String column :
                    expected.get(row).getHeader().stream().filter(compared).toList()) {
                String want = expected.get(row).getField(column);
                String got = actual.get(row).getField(column);
                String place = "row " + (row + 1) + ", " + column;
                if (column.matches(".*Score|Standard Error|Change.*")) {
                    assertThat(Double.parseDouble(got))
                            .as(place)
                            .isCloseTo(
                                    Double.parseDouble(want),
                                    within(tolerance * Math.max(1, Math.abs(Double.parseDouble(want)) / 10)));
                } else {
                    assertThat(got).as(place).isEqualTo(want);
                }
            }
        }
    }

    /** The output of a run that must have succeeded. */
    public String result() {
        assertThat(status).as(err).isZero();
        return out;
    }

    public List<String> column(String name) {
        return records(result()).stream().map(row -> row.getField(name)).toList();
    }

    /** The one error line of a run that must have been refused. */
    public String refusal() {
        assertThat(status).as(out + err).isEqualTo(2);
        assertThat(out).isEmpty();
        List<String> lines = err.lines()
                .filter(line -> !line.matches("(warning|read as|also): .*"))
                .toList();
        assertThat(lines).hasSize(1);
        assertThat(lines.get(0)).startsWith("error: ").doesNotContain("Exception", "a fault in rankci");
        return lines.get(0);
    }
}
