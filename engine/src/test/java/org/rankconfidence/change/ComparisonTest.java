package org.rankconfidence.change;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.rankconfidence.Caller;
import org.rankconfidence.ComparisonGroup;
import org.rankconfidence.ComparisonResult;
import org.rankconfidence.DataOptions;
import org.rankconfidence.Layout;
import org.rankconfidence.MemoryTable;
import org.rankconfidence.RankChange;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.RankOptions;
import org.rankconfidence.Verdict;
import org.rankconfidence.Warning;

/** Comparisons through the public API. */
class ComparisonTest {
    private static final List<String> DRINKS = List.of("Tea", "Milk", "Rum", "Soda");
    private static final DataOptions ANONYMOUS = DataOptions.defaults()
            .withLayout(Layout.RANKER_ROWS)
            .withColumns(DRINKS)
            .withGroupColumn("Wave");
    private static final DataOptions NAMED = ANONYMOUS.withRankerColumn("Person");

    private final List<List<Object>> rows = new ArrayList<>();

    private void addNamed(String wave, int people, IntFunction<String> names, int count, Integer... ranks) {
        for (int person = 0; person < people; person++) {
            List<Object> row = new ArrayList<>(Arrays.asList(wave, names.apply(person), count));
            row.addAll(Arrays.asList(ranks));
            rows.add(row);
        }
    }

    private void add(String wave, int people, Integer... ranks) {
        addNamed(wave, people, person -> "p" + person, 1, ranks);
    }

    /** Two camps whose members never change their minds. */
    private void addSteadyPanel(String wave, int count) {
        addNamed(wave, 15, person -> "a" + person, count, 1, 2, 3, 4);
        addNamed(wave, 15, person -> "b" + person, count, 4, 3, 2, 1);
    }

    private ComparisonResult compare(DataOptions data, RankOptions options) {
        List<String> header = new ArrayList<>(List.of("Wave", "Person", "Count"));
        header.addAll(DRINKS);
        return RankConfidence.compare(MemoryTable.of(header, rows), data, options, Caller.SILENT);
    }

    private ComparisonResult compare(DataOptions data) {
        return compare(data, RankOptions.defaults());
    }

    private ComparisonGroup second(DataOptions data) {
        return compare(data).groups().get(0);
    }

    private static List<String> messages(ComparisonResult result, Warning.Kind kind) {
        return result.warnings().stream()
                .filter(warning -> warning.kind() == kind)
                .map(Warning::message)
                .toList();
    }

    @Test
    void aRiseIsPositiveAndRowsComeInTheNewOrder() {
        add("May", 20, 1, 2, 3, 4);
        add("October", 20, 3, 2, 1, 4);

        assertThat(second(NAMED).changes())
                .extracting(
                        RankChange::entity,
                        RankChange::baselineRank,
                        RankChange::rank,
                        RankChange::change,
                        RankChange::verdict)
                .containsExactly(
                        tuple("Rum", 3, 1, 2.0, Verdict.HIGHER),
                        tuple("Milk", 2, 2, 0.0, Verdict.NO_CLEAR_CHANGE),
                        tuple("Tea", 1, 3, -2.0, Verdict.LOWER),
                        tuple("Soda", 4, 4, 0.0, Verdict.NO_CLEAR_CHANGE));
    }

    @Test
    void peopleArePairedByNameInAnyOrderAndNeverWithoutOne() {
        addSteadyPanel("May", 1);
        addSteadyPanel("October", 1);
        ComparisonGroup unpaired = second(ANONYMOUS);
        Collections.shuffle(rows, new Random(1));
        ComparisonGroup paired = second(NAMED);

        assertThat(List.of(unpaired.paired(), paired.paired())).containsExactly(0, 30);
        assertThat(unpaired.changes()).isNotEmpty().allMatch(row -> row.high() > 0.3);
        assertThat(paired.changes()).isNotEmpty().allMatch(row -> row.high() < 0.1);
    }

    @Test
    void namesakesAndBlankNamesAreNotPaired() {
        addSteadyPanel("May", 1);
        addSteadyPanel("October", 1);
        addNamed("May", 1, person -> "a0", 1, 2, 1, 3, 4);
        addNamed("October", 1, person -> "b0", 1, 2, 1, 3, 4);
        addNamed("May", 1, person -> null, 1, 2, 1, 3, 4);
        addNamed("October", 1, person -> null, 1, 2, 1, 3, 4);

        assertThat(second(NAMED).paired()).isEqualTo(28);
    }

    @Test
    void namesWhoseCountsDifferAreNotPeople() {
        addSteadyPanel("May", 2);
        addSteadyPanel("October", 2);
        addSteadyPanel("September", 3);
        ComparisonResult result = compare(NAMED.withCountColumn("Count"));

        assertThat(result.groups()).extracting(ComparisonGroup::paired).containsExactly(60, 0);
        assertThat(messages(result, Warning.Kind.NOT_PAIRED))
                .singleElement()
                .asString()
                .contains("September", "a0");
    }

    @Test
    void anEntityRatedOnOneSideIsLeftOutAndNamedForEachGroup() {
        add("A", 9, 1, 2, 3, null);
        add("B", 9, null, 2, 3, 1);
        add("C", 9, 1, null, 2, null);
        ComparisonResult result = compare(NAMED);

        assertThat(result.groups())
                .extracting(ComparisonGroup::leftOut)
                .containsExactly(List.of("Soda", "Tea"), List.of("Milk"));
        assertThat(result.groups().get(0).changes())
                .extracting(RankChange::entity, RankChange::change)
                .containsExactly(tuple("Milk", 0.0), tuple("Rum", 0.0));
        assertThat(messages(result, Warning.Kind.ENTITY_NOT_COMPARED))
                .extracting(message -> message.substring(0, message.indexOf(", so")))
                .containsExactlyInAnyOrder(
                        "Group \"B\": Only the baseline \"A\" rated \"Tea\"",
                        "Group \"B\": Nobody in the baseline \"A\" rated \"Soda\"",
                        "Group \"C\": Only the baseline \"A\" rated \"Milk\"",
                        "Group \"C\": Neither this group nor the baseline \"A\" rated \"Soda\"");
    }

    @Test
    void aGroupWithOneEntityInCommonHasNoRowsAndAWarning() {
        add("A", 9, 1, 2, null, null);
        add("B", 9, null, 2, 3, 1);
        ComparisonResult result = compare(NAMED);

        assertThat(result.table()).isEmpty();
        assertThat(messages(result, Warning.Kind.GROUP_NOT_RANKED))
                .singleElement()
                .asString()
                .contains("only \"Milk\"");
    }

    @Test
    void fiveUnanimousRankersSettleNothingAndSixDo() {
        add("A", 6, 1, 2, 3, 4);
        add("B", 5, 4, 3, 2, 1);
        add("C", 6, 4, 3, 2, 1);
        ComparisonResult result = compare(NAMED);

        assertThat(result.groups().get(0).changes())
                .extracting(RankChange::low, RankChange::high, RankChange::verdict)
                .containsOnly(tuple(-3.0, 3.0, Verdict.NO_CLEAR_CHANGE));
        assertThat(result.groups().get(1).changes()).noneMatch(row -> row.verdict() == Verdict.NO_CLEAR_CHANGE);
        assertThat(messages(result, Warning.Kind.TOO_FEW_RANKERS))
                .singleElement()
                .asString()
                .contains("Group \"B\"", "6 rankers")
                .doesNotContain("\"C\"");
    }

    @Test
    void unmetPairsAreNamedWithoutAdviceThatAComparisonCannotTake() {
        add("A", 9, 1, 2, 3, 4);
        addNamed("B", 9, person -> "x" + person, 1, 1, 2, 3, null);
        addNamed("B", 9, person -> "y" + person, 1, null, 2, 3, 4);

        assertThat(messages(compare(NAMED), Warning.Kind.UNMET_PAIRS))
                .singleElement()
                .asString()
                .contains("Group \"B\"", "\"Soda\" and \"Tea\"")
                .doesNotContainIgnoringCase("strength");
    }

    @Test
    void errorsListTheChoices() {
        add("May", 9, 1, 2, 3, 4);
        assertThatThrownBy(() -> compare(NAMED)).hasMessageContainingAll("at least two groups", "\"May\"");
        add("October", 9, 1, 2, 3, 4);
        assertThatThrownBy(() -> compare(NAMED.withGroupColumn(null))).hasMessageContaining("\"Wave\"");
        assertThatThrownBy(() -> compare(NAMED, RankOptions.defaults().withBaseline("June")))
                .hasMessageContainingAll("\"June\"", "\"May\" and \"October\"");
        assertThat(compare(NAMED, RankOptions.defaults().withBaseline("october"))
                        .baseline())
                .isEqualTo("October");
    }
}
