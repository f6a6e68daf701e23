package org.rankconfidence.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rankconfidence.Caller;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputTable;
import org.rankconfidence.Layout;
import org.rankconfidence.MemoryTable;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.RankOptions;
import org.rankconfidence.Warning;

class WarningsTest {
    /** Each group is its name, then two rankers, then two entities. */
    private static List<String> messages(Warning.Kind kind, String... groups) {
        List<List<Object>> rows = new ArrayList<>();
        for (String group : groups) {
            String[] names = group.split(" ");
            for (int cell = 0; cell < 4; cell++) {
                rows.add(List.of(names[0], names[1 + cell / 2], names[3 + cell % 2], 1 + cell % 2));
            }
        }
        InputTable table = MemoryTable.of(List.of("Part", "Judge", "Item", "Rank"), rows);
        DataOptions data = DataOptions.defaults().withLayout(Layout.LONG).withGroupColumn("Part");
        return RankConfidence.estimate(table, data, RankOptions.defaults(), Caller.SILENT).warnings().stream()
                .filter(warning -> warning.kind() == kind)
                .map(Warning::message)
                .toList();
    }

    @Test
    void similarRankersDoNotHideSimilarEntities() {
        List<String> messages = messages(Warning.Kind.SIMILAR_NAMES, "x Ann ann Tea tea", "y Ann Bo Pie pie");

        assertThat(messages).hasSize(2);
        assertThat(messages.get(0))
                .contains("Group \"x\"", "\"Ann\" and \"ann\"")
                .doesNotContain("also applies");
        assertThat(messages.get(1))
                .contains("Group \"x\"", "\"Tea\" and \"tea\"")
                .endsWith("applies to group \"y\".");
    }

    @Test
    void aSummaryEntityDoesNotHideASummaryRanker() {
        List<String> messages = messages(Warning.Kind.SUSPECT_ROW, "x Ann Average Tea Total");

        assertThat(messages).hasSize(2);
        assertThat(messages.get(0)).contains("\"Total\" is read as an entity");
        assertThat(messages.get(1)).contains("\"Average\" is read as a ranker");
    }
}
