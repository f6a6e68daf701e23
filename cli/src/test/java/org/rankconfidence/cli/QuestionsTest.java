package org.rankconfidence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The questions command and the also line, whose titles must lead back to their rankings. */
class QuestionsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Venue",
                "- Where, of these \"\"three or more\"\" places, would you and your whole family most like to meet us?",
                "Venue\nof choice",
                "Venue \u202e\u001b[2J C:\\new"
            })
    void everyTitleIsOneLineThatPicksItsQuestion(String question) throws IOException {
        String csv = Files.readString(Path.of(Checkout.made("several-questions.csv")))
                .replaceAll("Venue( \\[\\w+])", '"' + question.replace("\\", "\\\\") + "$1\"");

        List<String> titles =
                Run.withInput(csv, "questions", "-").result().lines().toList();

        assertThat(titles)
                .map(title -> Run.withInput(csv, "estimate", "-", "--format=csv", "--question", title)
                        .column("Entity")
                        .get(0))
                .containsExactlyInAnyOrder("Harbour", "Monday");
    }

    @Test
    void theAlsoLineFollowsTheReadingAndOffersTheOtherTitles() {
        String file = Checkout.made("several-measures.csv");
        List<String> titles = Run.of("questions", file).result().lines().toList();

        List<String> lines = Run.of("intervals", file).err().lines().toList();

        assertThat(lines.get(0)).startsWith("read as: ");
        assertThat(lines.get(1))
                .startsWith("also: \"" + titles.get(1) + '"')
                .endsWith("pick one with --question")
                .doesNotContain(titles.get(0));
    }

    @Test
    void aTableWithOneReadingHasNoAlsoLine() {
        assertThat(Run.of("questions", Checkout.NFL).result()).hasLineCount(1);
        assertThat(Run.of("intervals", Checkout.NFL).err()).doesNotContain("also:");
    }
}
