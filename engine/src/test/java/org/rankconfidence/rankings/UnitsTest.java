package org.rankconfidence.rankings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rankconfidence.Blanks;
import org.rankconfidence.Caller;
import org.rankconfidence.Evidence;
import org.rankconfidence.Judgements;
import org.rankconfidence.work.Job;
import org.rankconfidence.work.Words;

class UnitsTest {
    private static final double NONE = Double.NaN;
    private static final int[] COUNTS = {1, 2, 1, 1};

    /** R3 placed a single entity. */
    private static final Judgements TABLE =
            Judgements.of(new double[] {1, 2, NONE, 1}, new double[] {2, 1, 1, NONE}, new double[] {2, NONE, 2, NONE});

    private static Rankings with(double[] weights, int[] clusters, int[] people) {
        return TABLE.rankings(
                Blanks.SKIP,
                COUNTS,
                new Design(weights, clusters, List.of("North", "South"), people, true, Evidence.Counted.RANKERS));
    }

    @Test
    void aClustersRowsMoveTogetherWithTheirNamesAndWeights() {
        Rankings rankings = with(new double[] {10, 20, 30, 20}, new int[] {1, 0, 1, 0}, null);
        Units units = rankings.units();

        assertThat(IntStream.range(0, 4).mapToObj(rankings::rankerName)).containsExactly("R1", "R3", "R0", "R2");
        assertThat(IntStream.range(0, 4).map(rankings::size)).containsExactly(2, 1, 3, 2);
        assertThat(IntStream.range(0, 4).mapToDouble(units::share).toArray())
                .containsExactly(new double[] {2, 1, 0.5, 1.5}, within(1e-12));
        assertThat(List.of(units.name(0), units.name(1))).containsExactly("North", "South");
        assertThat(units.placing().effective(0)).isCloseTo(3.5 * 3.5 / 9.25, within(1e-12));
        assertThat(units.comparing().effective(0)).isCloseTo(2.5 * 2.5 / 4.25, within(1e-12));
        assertThat(units.placing().units(2)).isEqualTo(1);
        assertThat(Words.evidence(rankings.evidence())).isEqualTo("5 rankers in 2 clusters, worth about 2");
    }

    @Test
    void aCountWithoutAClusterIsThatManyUnits() {
        Rankings rankings = with(new double[] {1, 2, 3, 2}, null, null);

        assertThat(rankings.units().placing().units(0)).isEqualTo(4);
        assertThat(rankings.units().comparing().units()).isEqualTo(4);
        assertThat(rankings.evidence().worth()).hasValueCloseTo(100.0 / 22, within(1e-12));
        assertThat(rankings.evidence().clusters()).isEmpty();
    }

    @Test
    void aPersonWithSeveralRowsCountsOnce() {
        int[] people = {1, 0, 1, 0};
        Rankings rankings = with(null, people, people);

        assertThat(IntStream.range(0, 3).map(rankings::peopleOf)).containsExactly(2, 2, 1);
        assertThat(rankings.evidence()).isEqualTo(Evidence.of(2));
        assertThat(rankings.units().arePlain()).isFalse();
    }

    @Test
    void restrictingIsLikeDeletingTheOtherEntities() {
        Random random = new Random(1);
        for (Blanks blanks : Blanks.values()) {
            Judgements table = Judgements.random(random, 6, 50, 0.5, true);
            Judgements fewer = new Judgements(
                    List.of("E1", "E2", "E4"),
                    new double[][] {table.values()[1], table.values()[2], table.values()[4]});
            Rankings restricted = table.rankings(blanks)
                    .restrictedTo(fewer.names(), Job.of(Caller.SILENT).memory());

            assertThat(restricted.entities()).isEqualTo(fewer.names());
            assertThat(restricted.rankers()).isEqualTo(fewer.rankings(blanks).rankers());
            assertThat(entries(restricted)).isEqualTo(entries(fewer.rankings(blanks)));
        }
    }

    private static List<String> entries(Rankings rankings) {
        return IntStream.range(0, rankings.rows())
                .mapToObj(row -> IntStream.range(rankings.start(row), rankings.start(row + 1))
                        .mapToObj(entry -> (rankings.isLevelWithPrevious(entry) ? "=" : ">") + rankings.entity(entry))
                        .collect(Collectors.joining()))
                .toList();
    }
}
