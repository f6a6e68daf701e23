package org.rankconfidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class RankOptionsTest {
    private static List<RankOptions> oneChangeEach() {
        RankOptions defaults = RankOptions.defaults();
        return List.of(
                defaults,
                defaults.withCriterion(Criterion.CPDP),
                defaults.withCriterion(Criterion.CTPDP),
                defaults.withTies(Ties.PUBLISHED),
                defaults.withMethod(Method.PAIRWISE),
                defaults.withConfidence(0.9),
                defaults.withTopK(5),
                defaults.withBaseline("2019"));
    }

    @Test
    void everySettingCountsInEqualityAndShowsInText() {
        assertThat(oneChangeEach())
                .doesNotHaveDuplicates()
                .isEqualTo(oneChangeEach())
                .hasSameHashCodeAs(oneChangeEach());
        assertThat(oneChangeEach()).extracting(RankOptions::toString).doesNotHaveDuplicates();
    }

    @Test
    void theWayThereDoesNotMatter() {
        assertThat(RankOptions.defaults()
                        .withTopK(5)
                        .withBaseline("A")
                        .withTopK(3)
                        .withBaseline(null))
                .isEqualTo(RankOptions.defaults())
                .hasSameHashCodeAs(RankOptions.defaults());
    }
}
