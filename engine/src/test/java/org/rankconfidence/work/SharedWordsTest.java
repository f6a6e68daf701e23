package org.rankconfidence.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SharedWordsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "%s",
                "Thinking about next year and what suits your team, put the venues in order, where 1 is the one that"
                        + " you want most. [%s]",
                "Venue [%s]",
                "Put these venues in order - %s",
                "Which do you like? %s",
                "Which do you like? - %s",
                "Q1: %s",
                "rank_%s",
                "%s_rank",
                "%s (1 = best)",
                "[%s] Your rank",
                "%s - Put these in order",
                "How good is %s?",
                "How likely are you to recommend %s to a friend",
                "Put these venues in order (%s)",
                "Put these venues in order “%s”",
                "Venue [%s] [Scale 1]",
                "会場の順位【%s】"
            })
    void dropsTheQuestion(String form) {
        for (List<String> names : List.of(
                List.of("Harbour", "Meadow", "Summit", "Canyon", "Lagoon", "Tundra"),
                List.of("Harbour", "Harvest (new)", "Hall"))) {
            assertThat(SharedWords.shorten(names.stream().map(form::formatted).toList()))
                    .isEqualTo(names);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Q2_1;Q2_2",
                "Q2_1_1;Q2_2_1",
                "Item 1;Item 2",
                "Product A;Product B",
                "model_a;model_b",
                "North America;South America",
                "St. Louis;St. Paul",
                "Coke (Diet);Coke (Zero)",
                "Mon 10:30 am;Mon 10:45 am",
                "https://a.example;https://b.example",
                "Jean-Luc;Jean-Paul",
                "Film [1917];Film [Up]",
                "Venue: ;Venue: Harbour",
                "Venue [Hall];Venue [ Hall]",
                "Venue [Harbour];Day [Monday]",
                "Venue [Harbour]"
            })
    void keepsNamesThatCuttingWouldHurt(String list) {
        assertThat(SharedWords.shorten(split(list))).isEqualTo(split(list));
    }

    @ParameterizedTest
    @CsvSource({
        "Which is best? [Product A];Which is best? [Product B], Product A;Product B",
        "Region - North America;Region - South America, North America;South America",
        "How much do you like sample 1;How much do you like sample 2, sample 1;sample 2",
        "Design [A];Design [B], A;B",
        "Q [Tea][hot];Q [Milk][cold], [Tea][hot];[Milk][cold]",
        "Effect: -5 points;Effect: +5 points, -5 points;+5 points"
    })
    void keepsTheSharedWordsThatBelongToTheNames(String full, String expected) {
        assertThat(SharedWords.shorten(split(full))).isEqualTo(split(expected));
    }

    @Test
    void distinctNamesStayDistinctInAnyOrder() {
        Random random = new Random(7);
        List<String> pieces =
                List.of("a", "Tea ", "b c d e ", "1", "[", "]", "(", ")", " - ", "_", "?", ": ", "😀", "😁");
        for (int trial = 0; trial < 3000; trial++) {
            String start = text(random, pieces);
            String end = text(random, pieces);
            List<String> names = new ArrayList<>(Stream.generate(() -> start + text(random, pieces) + end + "x")
                    .limit(3)
                    .distinct()
                    .toList());
            List<String> shortened = new ArrayList<>(SharedWords.shorten(names));
            assertThat(shortened)
                    .as("%s", names)
                    .hasSameSizeAs(names)
                    .doesNotHaveDuplicates()
                    .doesNotContain("");
            Collections.reverse(names);
            Collections.reverse(shortened);
            assertThat(SharedWords.shorten(names)).isEqualTo(shortened);
        }
    }

    private static String text(Random random, List<String> pieces) {
        return String.join(
                "",
                random.ints(random.nextInt(4), 0, pieces.size())
                        .mapToObj(pieces::get)
                        .toList());
    }

    private static List<String> split(String list) {
        return List.of(list.split(";"));
    }
}
