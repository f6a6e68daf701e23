package org.rankconfidence.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rankconfidence.Warning;

class WarningTextsTest {
    @Test
    void sharedAdviceIsGivenOnceAfterAllItsFindings() {
        assertThat(paragraphs(
                        "Tea is left out. Check its name. This also applies to 2019.",
                        "Juice is odd. Remove it.",
                        "Milk is left out. Check its name."))
                .containsExactly(
                        "Warning: Tea is left out. This also applies to 2019. Milk is left out. Check its name.",
                        "Warning: Juice is odd. Remove it.");
    }

    @Test
    void namesWithFullStopsStayWhole() {
        assertThat(paragraphs("\"St. Louis\" is left out.", "\"Ft. Louis\" is left out."))
                .containsExactly("Warning: \"St. Louis\" is left out.", "Warning: \"Ft. Louis\" is left out.");
    }

    @Test
    void warningsOfDifferentKindsKeepTheirOwnWords() {
        List<Warning> warnings = List.of(
                new Warning(Warning.Kind.SUSPECT_ROW, "A row is odd. Remove it."),
                new Warning(Warning.Kind.SUSPECT_COLUMN, "A column is odd. Remove it."));
        assertThat(new WarningTexts(warnings).paragraphs(6)).hasSize(2).allMatch(text -> text.endsWith("Remove it."));
    }

    private static List<String> paragraphs(String... messages) {
        return new WarningTexts(Stream.of(messages)
                        .map(message -> new Warning(Warning.Kind.ENTITY_NOT_COMPARED, message))
                        .toList())
                .paragraphs(6);
    }
}
