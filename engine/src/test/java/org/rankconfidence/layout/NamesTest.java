package org.rankconfidence.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rankconfidence.input.Tables.COLUMNS;
import static org.rankconfidence.input.Tables.LISTS;
import static org.rankconfidence.input.Tables.LONG;
import static org.rankconfidence.input.Tables.ROWS;
import static org.rankconfidence.input.Tables.assertQuiet;
import static org.rankconfidence.input.Tables.assertRefused;
import static org.rankconfidence.input.Tables.assertWarns;
import static org.rankconfidence.input.Tables.estimate;
import static org.rankconfidence.input.Tables.intervals;
import static org.rankconfidence.input.Tables.scores;
import static org.rankconfidence.input.Tables.table;
import static org.rankconfidence.input.Tables.untyped;
import static org.rankconfidence.input.Tables.withRowIds;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputTable;
import org.rankconfidence.IntervalGroup;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.RankInterval;
import org.rankconfidence.RankerAgreement;
import org.rankconfidence.Warning.Kind;

/** The names of entities, rankers, groups and columns. */
class NamesTest {
    @Test
    void theSameEntityTwiceForOneRanker() {
        InputTable ratings = table("Judge|Item|Rank", "Ann|Tea|1", "Ann|Milk|2", "Bo|Tea|1", "Ann|Tea |3");
        assertRefused(ratings, LONG, "\"Ann\"", "\"Tea\"", "row 1 and row 4", "--repeats mean", "--group");
        InputTable lists = table("Voter|Order", "Ann|Tea;Milk", "Bo|Tea;Milk; Tea");
        assertWarns(lists, LISTS, Kind.REPEATED_ENTRY, "\"Tea\"", "row 2", "first mention");
        assertThat(scores(lists, LISTS)).isEqualTo("Tea 1, Milk 2");
    }

    @Test
    void theSameNameOnTwoRows() {
        InputTable table = table("Name|G|P", "A|x|1", "B|x|2", "B|y|1", "A\u00a0|x|3");
        assertRefused(table, COLUMNS.withGroupColumn("G"), "\"A\" twice in group \"x\"", "row 1 and row 4");
    }

    @Test
    void blankNames() {
        assertRefused(table("Name|P", "A|1", " |2", "B|3"), COLUMNS, "\"Name\", row 2, is blank");
        assertRefused(table("Judge|Item|Rank", "P|A|1", "|B|2"), LONG, "\"Judge\", row 2, is blank", "no ranker");
        assertRefused(table("Judge|Item|Rank", "P|A|1", "P||2"), LONG, "\"Item\", row 2, is blank", "no entity");
    }

    @Test
    void blankOrRepeatedColumnNames() {
        assertRefused(table("A|B|A ", "1|2|3"), ROWS, "Columns 1 and 3", "\"A\"");
        assertRefused(table("Name|P|P", "A|1|2", "B|2|1"), COLUMNS, "Columns 2 and 3", "\"P\"");
        assertThat(rankersOf(table("|A|B", "0|1|2", "1|2|1"))).containsExactly("0", "1");
        assertRefused(table("A|B|", "1|2|3"), ROWS, "Column number 3", "no name");
        assertThat(intervals(table("A|B||", "1|2||"), ROWS).table()).hasSize(2);
        assertThat(scores(untyped(table("|P", "7|2", "8|1")), COLUMNS)).isEqualTo("8 1, 7 2");
    }

    @Test
    void spacesAroundANameDoNotCount() {
        InputTable table = table("Order", " Tea ;\u00a0Milk", "Tea\u200b;Milk\t");
        assertThat(scores(table, LISTS)).isEqualTo("Tea 1, Milk 2");
        assertQuiet(table, LISTS);
    }

    @Test
    void namesThatDifferInCaseAreKeptApartWithAWarning() {
        InputTable table = table("Name|P", "tea|1", "Tea|2");
        assertThat(scores(table, COLUMNS)).isEqualTo("tea 1, Tea 2");
        assertWarns(table, COLUMNS, Kind.SIMILAR_NAMES, "entities", "\"Tea\" and \"tea\"");
        assertWarns(table("Order", "Ice tea;Ice\u00a0tea"), LISTS, Kind.SIMILAR_NAMES, "spacing");
        InputTable groups = table("G|A|B", "north|1|2", "North|2|1");
        assertWarns(groups, ROWS.withGroupColumn("G"), Kind.SIMILAR_NAMES, "groups", "\"North\" and \"north\"");
        InputTable rankers = table("Judge|Item|Rank", "ann|A|1", "ann|B|2", "Ann|A|1", "Ann|B|2");
        assertWarns(rankers, LONG, Kind.SIMILAR_NAMES, "rankers");
    }

    @Test
    void namesStayText() {
        List<String> names =
                List.of("<script>alert(1)</script>", "A&B", "=SUM(1)", "\"quoted\"", "Zoë", "東京", "NA", "007");
        for (IntervalResult result : List.of(
                intervals(table("Order", String.join(";", names)), LISTS),
                intervals(table("Name|P", names.size(), row -> names.get(row - 1) + "|" + row), COLUMNS),
                intervals(table(String.join("|", names), "1|2|3|4|5|6|7|8"), ROWS))) {
            assertThat(result.groups().get(0).ranked())
                    .extracting(RankInterval::entity)
                    .isEqualTo(names);
        }
    }

    @Test
    void rankersKeepTheirNamesExactly() {
        List<String> names = List.of("R1", "R02", "R", "7", "007", "R0", "R12345678901234567890", "Zoë", "-3");
        InputTable table = table("Respondent|A|B", names.size(), row -> names.get(row - 1) + "|1|2");
        assertThat(rankersOf(table)).containsExactlyInAnyOrderElementsOf(names);
        assertThat(rankersOf(table("ID|A|B", "9007199254740993|1|2", "4|1|2")))
                .containsExactly("4", "9007199254740993");
    }

    @Test
    void rankersWithoutANameTakeThatOfTheirRow() {
        InputTable table = table("Respondent|A|B", "Ann|1|2", "|1|2");
        assertThat(rankersOf(table)).containsExactly("Ann", "Row 2");
        assertThat(rankersOf(withRowIds(table, row -> "Row" + row))).containsExactly("Ann", "Row1");
    }

    @Test
    void entitiesWithoutANameColumn() {
        InputTable table = table("P|Q", "2|2", "1|1");
        InputTable named = withRowIds(table, List.of("Tea", "Milk")::get);
        assertThat(scores(named, COLUMNS)).isEqualTo("Milk 1, Tea 2");
        assertQuiet(named, COLUMNS);
        assertWarns(table, COLUMNS, Kind.UNNAMED_ENTITIES, "--entity");
        assertThat(scores(table("Product|P", "101|2", "102|1"), COLUMNS)).isEqualTo("102 1, 101 2");
    }

    @Test
    void aRankerOnSeveralRows() {
        assertWarns(table("Voter|A|B", "Ann|1|2", "Bo|1|2", "Ann|2|1"), ROWS, Kind.REPEATED_RANKER, "\"Ann\"");
        assertWarns(table("ID|Order", "7|A;B", "3|A;B", "7|B;A"), LISTS, Kind.REPEATED_RANKER, "\"7\"");
        assertQuiet(table("Voter|G|A|B", "Ann|x|1|2", "Ann|y|2|1"), ROWS.withGroupColumn("G"));
    }

    @Test
    void rowsWithoutAGroupFormTheirOwn() {
        InputTable table = table("G|A|B", "10|1|2", "|2|1", "9|1|2", " |2|1");
        DataOptions data = ROWS.withGroupColumn("G");
        assertWarns(table, data, Kind.BLANK_GROUP, "\"G\"", "2 rows", "row 2");
        assertThat(intervals(table, data).groups())
                .extracting(IntervalGroup::name)
                .containsExactly(DataOptions.BLANK_GROUP, "9", "10");
    }

    @Test
    void groupsThatADoubleCannotTellApart() {
        InputTable table = table("G|A|B", "9007199254740992|1|2", "9007199254740993|2|1");
        assertThat(intervals(table, ROWS.withGroupColumn("G")).groups()).hasSize(2);
    }

    private static List<String> rankersOf(InputTable table) {
        return estimate(table, ROWS).groups().get(0).agreements().stream()
                .map(RankerAgreement::ranker)
                .toList();
    }
}
