package org.rankconfidence.cli.preflib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rankconfidence.RankingException;
import org.rankconfidence.cli.Read;
import org.rankconfidence.cli.Run;

/** In these files a slash ends a line. */
class PrefLibTest {
    private static final String NAMES = "# ALTERNATIVE NAME 1: A/# ALTERNATIVE NAME 2: B/# ALTERNATIVE NAME 3: C/";

    private static Read read(String lines) throws IOException {
        return Read.of(lines.replace("NAMES/", NAMES).replace('/', '\n'));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# TITLE: x: y/# DATA TYPE: toi/# NUMBER ALTERNATIVES: 3/# NUMBER VOTERS: 15"
                        + "/NAMES/12: 3,{1,2}/2: {2,3},1/1: 2",
                "\ufeffNAMES//12:3, { 1, 2 }\r/2: {3,2},{},1 /1: {2}//",
                "3/1,A /2,B /3,C /15,15,3/12,3,{1,2}/2,{2,3},1/1,2/",
                "3/0,A/1,B/2,C/15,15,3/12,2,{0,1}/2,{1,2},0/1,1"
            })
    void bothStylesGivePlacesAndCounts(String file) throws IOException {
        Read read = read(file);

        assertThat(read.names()).containsExactly("A", "B", "C", "Number of voters");
        assertThat(read.rows())
                .containsExactly(
                        List.of(2.0, 2.0, 1.0, 12.0), List.of(3.0, 1.0, 1.0, 2.0), Arrays.asList(null, 1.0, null, 1.0));
        assertThat(read.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Judge 1/Judge 2/Judge 3", "Score A/Score B/Score C", "Weight/Total/ID", "2029/2030/2031"})
    void namesCastNoDoubtOnWhatTheFormatStates(String names) {
        String[] name = names.split("/", -1);
        String file = NAMES.replace(": A", ": " + name[0])
                        .replace(": B", ": " + name[1])
                        .replace(": C", ": " + name[2]) + "20: 1,2,3/12: 2,1,3/8: 3,1,2";

        Run run = Run.withInput(file.replace('/', '\n'), "intervals", "-", "--format=csv");

        assertThat(run.column("Entity")).containsExactly(name);
        assertThat(run.err().lines()).singleElement().asString().startsWith("read as: ");
    }

    @Test
    void namesMayHoldAnything() {
        List<String> names = List.of(
                "Lee, A; Jr > B = C", "ID", "Weight", "Total", "Number of voters", "Q*", "7", "NA", "東京 {1}: #2", "id");
        StringBuilder file = new StringBuilder();
        for (int i = 0; i < names.size(); i++) {
            file.append("# ALTERNATIVE NAME " + (i + 1) + ": " + names.get(i) + "\n");
        }

        Run run = Run.withInput(
                file + "30: 1,2,3,4,5,6,7,8,9,10\n2: 2,1,3,4,5,6,7,8,10,9\n", "estimate", "-", "--format=csv");

        assertThat(run.column("Entity")).isEqualTo(names);
        assertThat(run.column("Rankers")).containsOnly("32");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '# NUMBER VOTERS: 9/NAMES/4: 1,2,3'           | has 9 voters, but its orders add up to 4
            '# DATA TYPE: soc/NAMES/4: 1,2'               | Line 5 places only 2 of the 3
            NAMES/4: 1,2,1                                | Line 4 places alternative 1 twice
            'NAMES/# ALTERNATIVE NAME 4: B/4: 1,2'        | "B (4)"
            """)
    void aDoubtIsSpoken(String file, String warning) throws IOException {
        assertThat(read(file).warnings()).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NAMES/4: 1,7                                  | Line 4 of the PrefLib file places alternative 7
            NAMES/4: 1,{2,3                               | "4: 1,{2,3", which cannot be read from character 10
            NAMES/4: 1 2                                  | from character 6
            NAMES/-4: 1,2                                 | from character 1
            NAMES/1.5: 1,2                                | from character 2
            '# DATA TYPE: wmd/NAMES/1,2,1'                | of type wmd
            '# NUMBER ALTERNATIVES: 4/NAMES/1: 1,2'       | names 3 alternatives, but says that it has 4
            'NAMES/# ALTERNATIVE NAME 2: D/1: 1,2'        | names alternative 2 again
            2/1,A/2,B/3,C/1,1,1/1,1,2                     | "3,C" in place of the numbers of voters
            """)
    void aFaultIsRefusedWithItsPlace(String file, String message) {
        assertThatThrownBy(() -> read(file))
                .isInstanceOf(RankingException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aGraphInTheOldStyleIsKnownByItsName(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("votes.pwg"), "2\n1,A\n2,B\n5,5,2\n3,1,2\n2,2,1\n");

        assertThat(Run.of("intervals", file.toString()).refusal()).contains("pwg", "soc");
    }
}
