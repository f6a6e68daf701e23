package org.rankconfidence.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.rankconfidence.Caller;
import org.rankconfidence.DataOptions;
import org.rankconfidence.IntervalGroup;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.Method;
import org.rankconfidence.PairVerdict;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.RankInterval;
import org.rankconfidence.RankOptions;
import org.rankconfidence.RankRange;
import org.rankconfidence.Setting;
import org.rankconfidence.TopK;

/** Builds the tutorial's claims from the engine's results, and finds them in its text. */
class TutorialTest {
    private static final int FEWEST = 30;

    private final String tutorial;
    private final IntervalGroup all;
    private final IntervalGroup enough;

    TutorialTest() throws IOException {
        tutorial = Files.readString(Path.of(System.getProperty("project.root"), "docs/tutorial.md"));
        all = stores(DataOptions.automatic());
        enough = stores(DataOptions.automatic().withMinRankers(FEWEST));
    }

    @Test
    void scoresAndRanges() {
        says(
                "%,d made-up reviews of its %d stores",
                all.evidence().orElseThrow().count(), all.ranked().size());
        RankInterval first = all.ranked().get(0);
        says(
                "%s leads with %.2f stars, but from only %d reviews",
                first.entity(), first.score(), first.count().orElseThrow());
        RankRange range = first.simultaneous();
        says(
                "%s could be anywhere from %s to %s.",
                first.entity(), Phrases.ordinal(range.best()), Phrases.ordinal(range.worst()));
        RankInterval second = all.ranked().get(1);
        says(
                "%s, with %.2f stars from %d reviews, is %s.",
                second.entity(), second.score(), second.count().orElseThrow(), Phrases.places(second.simultaneous()));
    }

    @Test
    void topAndTiers() {
        assertThat(with(TopK.YES)).isEmpty();
        says("`No` for %s, and `Maybe` for the rest", String.join(" and ", with(TopK.NO)));
        says(
                "%s is the first store that is surely behind the leader, so it starts tier 2",
                enough.ranked().stream()
                        .filter(row -> row.tier() == 2)
                        .findFirst()
                        .orElseThrow()
                        .entity());
    }

    @Test
    void lettersAndVerdicts() {
        says("%s is surely ahead of %s, but %s cannot be told from either", lettered(0), lettered(3), lettered(1));
        assertThat(List.of(verdict(0, 3), verdict(1, 0), verdict(1, 3)))
                .containsExactly(PairVerdict.AHEAD, PairVerdict.TOO_CLOSE, PairVerdict.TOO_CLOSE);
    }

    @Test
    void theSettingsHaveTheirLabels() {
        says("set *%s* to %d", Setting.MIN_RANKERS.label(), FEWEST);
        says("to *%s*", Method.PAIRWISE.label());
        for (Setting setting : List.of(Setting.QUESTION, Setting.BEST, Setting.GROUP, Setting.METHOD)) {
            says("*%s*", setting.label());
        }
    }

    private static IntervalGroup stores(DataOptions data) throws IOException {
        IntervalResult result = RankConfidence.intervals(
                ExamplesTest.table("made-up-reviews.csv"),
                data,
                RankOptions.defaults().withDetails(true),
                Caller.SILENT);
        assertThat(result.warnings()).isEmpty();
        return result.groups().get(0);
    }

    private void says(String format, Object... values) {
        String claim = String.format(Locale.ROOT, format, values);
        assertThat(tutorial.contains(claim)).as("The tutorial says: %s", claim).isTrue();
    }

    private List<String> with(TopK top) {
        return all.ranked().stream()
                .filter(row -> row.topK() == top)
                .map(RankInterval::entity)
                .toList();
    }

    private String lettered(int row) {
        return enough.ranked().get(row).entity() + " ("
                + enough.aids().letters().get(row) + ")";
    }

    private PairVerdict verdict(int row, int other) {
        return enough.aids().decided().verdict(row, other);
    }
}
