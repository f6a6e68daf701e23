package org.rankconfidence.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rankconfidence.table.Sheets.names;
import static org.rankconfidence.table.Sheets.open;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rankconfidence.work.SharedWords;

class HeaderRowsTest {
    @ParameterizedTest
    @ValueSource(strings = {"Who||Result", "Who|Column1|Result", "Who|What|Result", "|What|", "Tasting||"})
    void labelsAboveALongTableLeaveItsNamesAlone(String labels) {
        Table table = open(labels, "Judge|Product|Score", "J1|Tea|6", "J1|Rum|4", "J2|Tea|5", "J2|Rum|3");
        assertThat(names(table)).containsExactly("Judge", "Product", "Score");
        assertThat(table.columns().get(0).suggests(Meaning.RANKER)).isTrue();
        assertThat(table.sample().size()).isEqualTo(4);
    }

    @Test
    void aLabelAboveAGridIsStillItsQuestion() {
        Table table = open("Who|What matters?||", "Judge|Price|Brand|Taste", "J1|1|2|3", "J2|2|1|3");
        assertThat(names(table))
                .containsExactly("Judge", "What matters? - Price", "What matters? - Brand", "What matters? - Taste");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "empty_A|empty_B|empty_C|empty_D|empty_E\n|Panel rankings (1 = best)|||",
                "empty_A|Panel rankings|empty_C|empty_D|empty_E\n||||\n|Judges:|2||\n||||"
            })
    void aReportsHeaderIsFoundBelowItsTitle(String top) {
        String rest = "\n|Entry|Judge 1|Judge 2|Average\n|Tea|1|2|1.5\n|Rum|2|1|1.5\n||||\n|Source: panel|||";
        Table table = open((top + rest).split("\n"));
        assertThat(names(table)).containsExactly("", "Entry", "Judge 1", "Judge 2", "Average");
        assertThat(table.sample().text(0, 1)).isEqualTo("Tea");
        assertThat(table.columns().get(2).header()).isEqualTo("empty_C");
    }

    @Test
    void aHeaderBelowATitleMayBeYears() {
        assertThat(names(open("Sales|||", "|||", "Store|2021|2022|2023", "Tea|5|6|7", "Rum|4|3|2")))
                .containsExactly("Store", "2021", "2022", "2023");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Supplier|Quality|Cost\nWeight|30|70\nTea|8|3\nRum|7|4",
                "Supplier|Quality|Cost\nWeight|30%|70%\nTea|8|3\nRum|7|4",
                "Column0|Column1|Column2\nTea||\nRum|1|2\nGin|2|1",
                "Column0|Column1|Column2\nTea|DNF|DSQ\nRum|1|2\nGin|2|1",
                "Column0|Column1|Column2\nTea||\nTea|Rum|Gin\nGin|Rum|Tea",
                "Who|What|Result\nExpert|Wine|4\nAnn|Beer|5\nBob|Gin|3"
            })
    void dataAreNeverAHeader(String lines) {
        assertThat(open(lines.split("\n")).rows().headerRows()).isZero();
    }

    @Test
    void aSlashIsPartOfAName() {
        List<String> names = List.of("Entertainment/Leisure", "Entertainment/Sport", "Cost/benefit of A/B");
        assertThat(items(String.join("|", names))).isEqualTo(names);
        assertThat(SharedWords.shorten(names)).isEqualTo(names);
        assertThat(items("Rate these things - Food/Drink|Rate these things - Food/Snacks"))
                .containsExactly("Food/Drink", "Food/Snacks");
    }

    @Test
    void aSlashAfterASharedQuestionEndsIt() {
        List<String> names = List.of("What did you buy?/Food/Drink", "What did you buy?/Fuel");
        assertThat(items(String.join("|", names))).containsExactly("Food/Drink", "Fuel");
        assertThat(SharedWords.shorten(names)).containsExactly("Food/Drink", "Fuel");
    }

    private static List<String> items(String header) {
        return open(header).columns().stream()
                .map(column -> column.title().part().item())
                .toList();
    }
}
