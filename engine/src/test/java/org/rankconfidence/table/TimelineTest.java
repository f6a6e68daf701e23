package org.rankconfidence.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rankconfidence.table.Sheets.split;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimelineTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            month     | 0 1 3   | 2023-11; 2023-12; 2024-02
            month     | 0 1 2   | Nov-23; Dec-23; Jan-24
            month     | 0 1 2   | Feb 24; Mär 24; Apr 24
            month     | 0 1 2   | diciembre de 2023; enero de 2024; febrero de 2024
            month     | 0 1 2   | ago24; set24; out24
            month     | 0 1 2   | 2023M11; 2023M12; 2024M01
            month     | 0 1 2   | 202311; 202312; 202401
            month     | 0 1 2   | 2024-01-31; 2024-02-29; 2024-03-28
            month     | 0 1 2   | 01/02/2024; 01/03/2024; 01/04/2024
            month     | 0 1 2   | 12/1/23; 1/1/24; 2/1/24
            month     | 0 1 2   | 2024-01-01T00:00; 2024-02-01T00:00; 2024-03-01T00:00+01:00[Europe/Berlin]
            month     | 0 1 2 3 | Nov; Dec; Jan; Feb
            month     | 0 1 2   | Month 11; Month 12; Month 13
            quarter   | 0 1 2   | Q4 2023; Q1 2024; Q2 2024
            quarter   | 0 1 2   | 2023-Q4; 2024-Q1; 2024Q2
            quarter   | 0 1 2   | T4 2023; T1 2024; 2e trimestre 2024
            quarter   | 0 1 2   | 4Q23; 1Q24; Q2 FY24
            quarter   | 0 1 2   | 2023-12-31; 2024-03-31; 2024-06-30
            quarter   | 0 1 2   | Sales Q1; Sales Q2; Sales Q3
            half-year | 0 1 2   | H2 2023; H1 2024; H2 2024
            half-year | 0 1 2   | S2 2023; S1 2024; S2 2024
            year      | 0 1 2   | FY22; FY23; FY24
            year      | 0 1 2   | X2019; X2020; X2021
            year      | 0 1     | Sales 2019; Sales 2020
            year      | 0 1 2   | 2010-11; 2011-12; 2012-13
            year      | 0 1 2   | 2000; 2005; 2010
            week      | 0 1 2   | KW 51; KW 52; KW 1
            week      | 0 1 2   | Week 9; Week 10; Week 11
            week      | 0 1 2   | 2020-W52; 2020-W53; 2021-W01
            week      | 0 1 2   | 2023-W52; 2024-W01; 2024-W02
            week      | 0 1 3   | 2026-03-28; 2026-04-04; 2026-04-18
            day       | 0 1 2   | 30.12.2023; 31.12.2023; 01.01.2024
            day       | 0 1 2   | Feb 27; Feb 28; Mar 1
            day       | 0 1 2   | January 31st, 2024; February 1st, 2024; 2 Feb 2024
            """)
    void periodsInAnyOrderGiveOneTimeline(String noun, String positions, String cells) {
        List<String> names = split(cells);
        List<String> shuffled = new ArrayList<>(names);
        Random random = new Random(1);
        for (int round = 0; round < 4; round++) {
            Collections.shuffle(shuffled, random);
            Timeline timeline = Timeline.of(shuffled).orElseThrow();
            assertThat(names)
                    .map(name -> (double) timeline.position(shuffled.indexOf(name)))
                    .isEqualTo(Sheets.numbers(positions));
            assertThat(timeline.noun()).isEqualTo(noun);
            assertThat(timeline.length())
                    .isEqualTo(timeline.position(shuffled.indexOf(names.get(names.size() - 1))) + 1);
        }
    }

    @Test
    void weekendsLeaveNoGapsAmongBusinessDays() {
        List<String> days = IntStream.range(0, 28)
                .filter(day -> day % 7 < 5 && day != 9)
                .mapToObj(day -> LocalDate.of(2024, 1, 1).plusDays(day).toString())
                .toList();
        assertThat(Timeline.of(days).orElseThrow().length()).isEqualTo(20);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1; 2; 3; 4; 5; 6; 7; 8; 9; 10; 11; 12",
                "Judge 1; Judge 2; Judge 3",
                "Judge 2001; Judge 2002; Judge 2003",
                "R2001; R2002; R2003",
                "Q1; Q2; Q3; Q4",
                "set1; set2; set3",
                "Gen 10; Gen 11; Gen 12",
                "mar1; mar2; mar3",
                "May; June",
                "April; May; June",
                "May; June; July; Anna",
                "2025-03-01 09:30:00; 2025-03-02 09:30:00; 2025-03-03 09:30:00",
                "2024-01-01; 2024-01-02; 2024-03-17",
                "Sales 2019; Costs 2020",
                "2024-01; Jan 2024; 2024-02"
            })
    void otherNamesAreNoTimeline(String names) {
        assertThat(Timeline.of(split(names))).isEmpty();
    }

    @Test
    void swappableDatesAreInDoubtOnlyWhereTheOrderWouldChange() {
        assertThat(Timeline.of(split("01/02/2024; 01/03/2024; 01/04/2024"))
                        .orElseThrow()
                        .doubt())
                .isEmpty();
        assertThat(Timeline.of(split("05/01/2024; 12/01/2024; 19/01/2024"))
                        .orElseThrow()
                        .doubt())
                .isEmpty();
        assertThat(Timeline.of(split("05/01/2024; 02/02/2024; 01/03/2024"))
                        .orElseThrow()
                        .doubt()
                        .orElseThrow())
                .contains("\"05/01/2024\"", "with the day first");
    }

    @Test
    void groupsNeedNotBeEvenlySpaced() {
        assertThat(Timeline.order(split("Apr; Mar"))).contains(split("Mar; Apr"));
        assertThat(Timeline.order(split("Wave 10; Wave 2"))).contains(split("Wave 2; Wave 10"));
        assertThat(Timeline.order(split("Jan 2025; Nov 2019; Dec 2019")))
                .contains(split("Nov 2019; Dec 2019; Jan 2025"));
        assertThat(Timeline.order(split("Store 10; Store 2"))).isEmpty();
        assertThat(split("2024-W05; Mär 24; 2019")).allMatch(Timeline::isPeriod);
        assertThat(split("7; Harbour; Blade Runner 2049")).noneMatch(Timeline::isPeriod);
    }
}
