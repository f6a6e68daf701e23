package org.rankconfidence.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rankconfidence.layout.Sheets.AUTOMATIC;
import static org.rankconfidence.layout.Sheets.assertRefused;
import static org.rankconfidence.layout.Sheets.assertSameResult;
import static org.rankconfidence.layout.Sheets.rank;
import static org.rankconfidence.layout.Sheets.scores;
import static org.rankconfidence.layout.Sheets.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputTable;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.Layout;
import org.rankconfidence.Method;
import org.rankconfidence.RankOptions;

class ChoicesTest {
    private static final DataOptions CHOICES = AUTOMATIC.withLayout(Layout.CHOICES);

    @Test
    void ticksInACellAndAcrossColumnsAgree() {
        List<String> drinks = List.of("Tea", "Milk", "Juice", "Water");
        List<String> cells = new ArrayList<>(List.of("ID,Drinks"));
        List<String> across = new ArrayList<>(List.of("ID," + String.join(",", drinks)));
        Random random = new Random(1);
        int answered = 0;
        for (int id = 1; id <= 60; id++) {
            List<String> ticks = drinks.stream()
                    .filter(drink -> random.nextInt(9) < drink.length() - 1)
                    .toList();
            answered += ticks.isEmpty() ? 0 : 1;
            cells.add(id + "," + String.join(";", ticks));
            across.add(id
                    + drinks.stream()
                            .map(drink -> ticks.contains(drink) ? ",x" : ",")
                            .collect(Collectors.joining()));
        }
        RankOptions options = RankOptions.defaults().withMethod(Method.PAIRWISE);
        IntervalResult result = rank(table(cells), CHOICES.withColumns(List.of("Drinks")), options);
        assertSameResult(rank(table(across), CHOICES.withColumns(drinks), options), result);
        assertThat(result.reading().summary()).contains(answered + " of 60 answered");
    }

    @Test
    void sayingNoToAllIsAnAnswerAndABlankRowIsNone() {
        InputTable table = table("Tea,Milk,Juice", "Yes,No,No", "No,No,No", ",,", "Yes,Yes,No", "Yes,No,No");
        assertThat(scores(rank(table, CHOICES.withColumns(List.of("Tea", "Milk", "Juice")))))
                .isEqualTo("Tea 0.75, Milk 0.25, Juice 0");
    }

    @Test
    void votesAreSoManyPicks() {
        List<String> picks = new ArrayList<>(List.of("Pick"));
        picks.addAll(Collections.nCopies(30, "Tea"));
        picks.addAll(Collections.nCopies(12, "Milk"));
        picks.addAll(Collections.nCopies(7, "Juice"));
        DataOptions poll = CHOICES.withEntityColumn("Option").withCountColumn("Votes");
        assertSameResult(
                rank(table("Option,Votes", "Tea,20", "Milk,12", "Juice,7", "Tea,10"), poll),
                rank(table(picks), CHOICES.withColumns(List.of("Pick"))));
        assertRefused(table("Option,Votes", "Tea,55.5", "Milk,44.5"), poll, "row 1", "55.5", "number of voters");
    }
}
