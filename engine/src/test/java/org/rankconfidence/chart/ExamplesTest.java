package org.rankconfidence.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rankconfidence.Best;
import org.rankconfidence.Caller;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputTable;
import org.rankconfidence.Judgements;
import org.rankconfidence.MemoryTable;
import org.rankconfidence.Plot;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.RankOptions;

/** From the raw example files to the words on their charts. */
class ExamplesTest {
    @Test
    void theWaves() throws IOException {
        Plot plot = Plot.of(RankConfidence.compare(
                table("made-up-waves.csv"),
                DataOptions.automatic().withGroupColumn("Wave"),
                RankOptions.defaults(),
                Caller.SILENT));
        assertThat(Svg.of(plot).words())
                .contains(
                        "Price rose clearly against the others, from 5th to 2nd.",
                        "Wide choice fell clearly against the others, from 4th to 6th.",
                        "95 rankers are in both groups",
                        "Read as: 7 entities");
    }

    @Test
    void theMonths() throws IOException {
        Plot plot = Plot.of(RankConfidence.intervals(
                table("made-up-months.csv"),
                DataOptions.automatic().withBest(Best.HIGHEST),
                RankOptions.defaults(),
                Caller.SILENT));
        assertThat(Svg.of(plot).words())
                .contains("Market Square is 1st.", "Ranked by average position (CPDP); blanks")
                .containsOnlyOnce("from 36 periods, worth about 19");
    }

    static InputTable table(String name) throws IOException {
        Path file = Path.of(System.getProperty("project.root"), "examples", name);
        return MemoryTable.of(
                List.of(Files.readAllLines(file).get(0).split(",", -1)),
                Judgements.rows(file).stream().map(List::of).toList());
    }
}
