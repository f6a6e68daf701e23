package org.rankconfidence.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rankconfidence.layout.Sheets.AUTOMATIC;
import static org.rankconfidence.layout.Sheets.assertSameResult;
import static org.rankconfidence.layout.Sheets.by;
import static org.rankconfidence.layout.Sheets.rank;
import static org.rankconfidence.layout.Sheets.row;
import static org.rankconfidence.layout.Sheets.table;
import static org.rankconfidence.layout.Sheets.warnings;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.rankconfidence.Best;
import org.rankconfidence.Criterion;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputTable;
import org.rankconfidence.IntervalGroup;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.Warning;

class AllQuestionsTest {
    private static final DataOptions ALL = AUTOMATIC.withAllQuestions(true).withBest(Best.HIGHEST);

    /** Long enough that its last row lies beyond the first sample. */
    private static List<String> reviews() {
        List<String> lines = new ArrayList<>(List.of("Airline,Food rating,Seat rating,Crew rating"));
        Random random = new Random(1);
        for (int row = 0; row < 1_500; row++) {
            lines.add(List.of("Ash Air", "Elm Air", "Oak Air").get(random.nextInt(3))
                    + random.ints(3, 1, 6).mapToObj(stars -> "," + stars).collect(Collectors.joining()));
        }
        return lines;
    }

    @Test
    void eachQuestionGetsWhatItWouldAlone() {
        InputTable table = table(reviews());
        IntervalResult all = rank(table, ALL);
        assertThat(all.groups()).hasSizeGreaterThanOrEqualTo(3);
        for (IntervalGroup group : all.groups()) {
            DataOptions alone = ALL.withAllQuestions(false).withQuestion(group.name());
            Sheets.assertSameRows(group, rank(table, alone).groups().get(0));
            Sheets.assertSameRows(
                    group,
                    rank(table, group.context().reading().options()).groups().get(0));
        }
        assertSameResult(rank(table, all.reading().options()), all);
    }

    @Test
    void aQuestionThatCannotBeReadDoesNotStopTheOthers() {
        List<String> lines = reviews();
        lines.add("Ash Air,3,Infinity,3");
        IntervalResult result = rank(table(lines), ALL, by(Criterion.MEAN));
        assertThat(warnings(result, Warning.Kind.QUESTION_NOT_RANKED)).contains("Seat", "row 1501");
        assertThat(result.groups())
                .extracting(IntervalGroup::name)
                .anyMatch(name -> name.contains("Food"))
                .anyMatch(name -> name.contains("Crew"))
                .noneMatch(name -> name.contains("Seat"));
    }
}
