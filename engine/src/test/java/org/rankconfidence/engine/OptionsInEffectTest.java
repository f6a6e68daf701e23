package org.rankconfidence.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.rankconfidence.Caller;
import org.rankconfidence.Criterion;
import org.rankconfidence.DataOptions;
import org.rankconfidence.EstimateResult;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.Judgements;
import org.rankconfidence.Layout;
import org.rankconfidence.Method;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.RankOptions;
import org.rankconfidence.Ties;
import org.rankconfidence.Warning;

class OptionsInEffectTest {
    private static final Judgements TABLE = Judgements.example("ties-and-gaps");
    private static final RankOptions PUBLISHED = RankOptions.defaults().withTies(Ties.PUBLISHED);

    @Test
    void strengthCountsTiesHalfAndSaysSoOnce() {
        RankOptions options = PUBLISHED.withCriterion(Criterion.STRENGTH).withMethod(Method.PAIRWISE);
        EstimateResult estimate = TABLE.estimate(options);
        IntervalResult intervals = TABLE.intervals(options);

        assertThat(List.of(estimate.options(), intervals.options())).containsOnly(options.withTies(Ties.HALF));
        assertThat(estimate.warnings()).extracting(Warning::kind).containsOnlyOnce(Warning.Kind.TIES_COUNTED_HALF);
        assertThat(intervals.warnings()).extracting(Warning::kind).containsOnlyOnce(Warning.Kind.TIES_COUNTED_HALF);
    }

    @Test
    void publishedTiesAreRefusedWithWeightsOrClusters() {
        DataOptions rows = DataOptions.defaults().withLayout(Layout.RANKER_ROWS);
        for (DataOptions data : List.of(rows.withWeightColumn("R0"), rows.withClusterColumn("R0"))) {
            assertThatThrownBy(() -> RankConfidence.estimate(TABLE.table(), data, PUBLISHED, Caller.SILENT))
                    .hasMessageContaining("rule for ties");
            assertThatThrownBy(() -> RankConfidence.intervals(TABLE.table(), data, PUBLISHED, Caller.SILENT))
                    .hasMessageContaining("rule for ties");
        }
    }
}
