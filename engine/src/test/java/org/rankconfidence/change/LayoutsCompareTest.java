package org.rankconfidence.change;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rankconfidence.Caller;
import org.rankconfidence.ComparisonGroup;
import org.rankconfidence.DataOptions;
import org.rankconfidence.Layout;
import org.rankconfidence.MemoryTable;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.RankOptions;

/** Orders of three drinks can be written in every layout that has rankers, and must compare alike. */
class LayoutsCompareTest {
    private static final List<String> DRINKS = List.of("Tea", "Milk", "Rum");
    private static final List<String> WAVES = List.of("May", "October");
    private static final int PEOPLE = 24;

    private record Answer(String wave, String person, List<String> order) {
        int rank(String drink) {
            return order.indexOf(drink) + 1;
        }
    }

    private static List<Answer> answers() {
        Random random = new Random(3);
        List<Answer> answers = new ArrayList<>();
        for (String wave : WAVES) {
            for (int person = 0; person < PEOPLE; person++) {
                List<String> order = new ArrayList<>(DRINKS);
                Collections.shuffle(order, random);
                answers.add(new Answer(wave, "p" + person, order));
            }
        }
        return answers;
    }

    @ParameterizedTest
    @EnumSource(names = {"RANKER_COLUMNS", "LONG", "LISTS", "HEAD_TO_HEAD", "MAXDIFF"})
    void givesTheResultOfOneRowForEachRanker(Layout layout) {
        ComparisonGroup found = compare(layout);

        assertThat(found.paired()).isEqualTo(PEOPLE);
        assertThat(found.changes())
                .hasSameSizeAs(DRINKS)
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-9, Double.class)
                .isEqualTo(compare(Layout.RANKER_ROWS).changes());
    }

    private static ComparisonGroup compare(Layout layout) {
        DataOptions data = DataOptions.defaults().withLayout(layout).withGroupColumn("Wave");
        return switch (layout) {
            case RANKER_COLUMNS -> byColumns(data.withEntityColumn("Drink"));
            case LONG ->
                byAnswers(
                        data.withEntityColumn("Drink").withValueColumn("Rank"),
                        List.of("Drink", "Rank"),
                        answer -> DRINKS.stream().map(drink -> List.of(drink, answer.rank(drink))));
            case LISTS -> byAnswers(data, List.of("1st", "2nd", "3rd"), answer -> Stream.of(answer.order()));
            case HEAD_TO_HEAD ->
                byAnswers(
                        data,
                        List.of("Winner", "Loser"),
                        answer -> DRINKS.stream()
                                .map(resting -> answer.order().stream()
                                        .filter(drink -> !drink.equals(resting))
                                        .toList()));
            case MAXDIFF ->
                byAnswers(
                        data,
                        List.of("Item 1", "Item 2", "Item 3", "Most", "Least"),
                        answer -> Stream.of(List.of(
                                "Tea",
                                "Milk",
                                "Rum",
                                answer.order().get(0),
                                answer.order().get(2))));
            default ->
                byAnswers(
                        data,
                        DRINKS,
                        answer -> Stream.of(DRINKS.stream().map(answer::rank).toList()));
        };
    }

    private static ComparisonGroup byAnswers(
            DataOptions data, List<String> columns, Function<Answer, Stream<List<?>>> cells) {
        return compare(
                data.withRankerColumn("Person"),
                joined(List.of("Wave", "Person"), columns),
                answers().stream()
                        .flatMap(answer -> cells.apply(answer)
                                .map(own -> joined(List.<Object>of(answer.wave(), answer.person()), own))));
    }

    private static ComparisonGroup byColumns(DataOptions data) {
        return compare(
                data,
                joined(
                        List.of("Wave", "Drink"),
                        IntStream.range(0, PEOPLE)
                                .mapToObj(person -> "p" + person)
                                .toList()),
                WAVES.stream()
                        .flatMap(wave -> DRINKS.stream()
                                .map(drink -> joined(
                                        List.<Object>of(wave, drink),
                                        answers().stream()
                                                .filter(answer -> answer.wave().equals(wave))
                                                .map(answer -> answer.rank(drink))
                                                .toList()))));
    }

    private static ComparisonGroup compare(DataOptions data, List<String> header, Stream<List<Object>> rows) {
        return RankConfidence.compare(
                        MemoryTable.of(header, rows.toList()), data, RankOptions.defaults(), Caller.SILENT)
                .groups()
                .get(0);
    }

    private static <T> List<T> joined(List<T> start, List<? extends T> rest) {
        return Stream.<T>concat(start.stream(), rest.stream()).toList();
    }
}
