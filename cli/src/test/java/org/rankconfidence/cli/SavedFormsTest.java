package org.rankconfidence.cli;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** However a spreadsheet saves a table, its result and its warnings are those of the clean file. */
class SavedFormsTest {
    private static final String MARK = "\ufeff";
    private static final String VALUE = "(?m)(?<=[,;\t])(\\d+)(?=[,;\t]|$)";

    enum Form {
        UTF_8_WITH_MARK(UTF_8, csv -> MARK + csv),
        UTF_16_LITTLE_ENDIAN(UTF_16LE, csv -> MARK + csv),
        UTF_16_BIG_ENDIAN(UTF_16BE, csv -> MARK + csv),
        UTF_16_WITHOUT_MARK(UTF_16LE, csv -> csv),
        EXCEL_UNICODE_TEXT(UTF_16LE, csv -> MARK + csv.replace(',', '\t').replace("\n", "\r\n")),
        SEMICOLONS(UTF_8, csv -> csv.replace(',', ';')),
        TABS(UTF_8, csv -> csv.replace(',', '\t')),
        BARS(UTF_8, csv -> csv.replace(',', '|')),
        DECLARED_SEPARATOR(UTF_8, csv -> "sep=|\r\n" + csv.replace(',', '|')),
        DECIMAL_COMMAS(UTF_8, csv -> csv.replace(',', ';').replaceAll(VALUE, "$1,0")),
        DECIMAL_COMMAS_WITH_TABS(UTF_8, csv -> csv.replace(',', '\t').replaceAll(VALUE, "$1,00")),
        QUOTED_DECIMAL_COMMAS(UTF_8, csv -> csv.replaceAll(VALUE, "\"$1,00\"")),
        WINDOWS_LINE_ENDS(UTF_8, csv -> csv.replace("\n", "\r\n")),
        OLD_MAC_LINE_ENDS(UTF_8, csv -> csv.replace('\n', '\r')),
        MIXED_LINE_ENDS(UTF_8, csv -> csv.replace("1\n", "1\r\n").replace("9\n", "9\r")),
        NO_LAST_LINE_END(UTF_8, String::stripTrailing),
        TITLE(UTF_8, csv -> "Results of the poll\n" + csv),
        PADDED_TITLE(UTF_8, csv -> "\"Results, by voter\",,,,,,,\n,,,,,,,\n" + csv),
        TITLE_WITH_COMMAS_ABOVE_SEMICOLONS(UTF_8, csv -> "Results, final, by voter\n\n" + csv.replace(',', ';')),
        CODE_FENCE(UTF_8, csv -> "```csv\n" + csv + "```\n"),
        MARKDOWN_TABLE(
                UTF_8,
                csv -> csv.replace(",", " | ")
                        .replaceAll("(?m)^(.+)$", "| $1 |")
                        .replaceFirst("\n", "\n|---|:---:|\n")),
        EMPTY_ROWS(UTF_8, csv -> "\n" + csv.replace("\n", "\n\n,,,\n  \n")),
        EMPTY_COLUMNS(UTF_8, csv -> csv.replaceAll("(?m)^(.+)$", ",$1,,")),
        EVERYTHING_QUOTED(UTF_8, csv -> csv.replace(",", "\",\"").replaceAll("(?m)^(.+)$", "\"$1\"")),
        SPACES_AROUND_QUOTES(UTF_8, csv -> csv.replace(",", "\" , \"").replaceAll("(?m)^(.+)$", "\"$1\""));

        private final Charset charset;
        private final UnaryOperator<String> change;

        Form(Charset charset, UnaryOperator<String> change) {
            this.charset = charset;
            this.change = change;
        }

        byte[] save(String csv) {
            return change.apply(csv).getBytes(charset);
        }
    }

    @ParameterizedTest
    @EnumSource
    void quarterbacks(Form form) throws IOException {
        check(form, Path.of(Checkout.NFL), "intervals", "-", "--format=csv");
    }

    @ParameterizedTest
    @EnumSource
    void films(Form form) throws IOException {
        Path films = Checkout.shared("data/star-wars-films.csv");
        check(form, films, "intervals", "-", "--format=csv", "--layout=ranker-rows", "--ranker=Respondent");
    }

    @Test
    void windows1252GivesTheSameResultAndShowsHowItWasRead() throws IOException {
        String csv = Files.readString(Path.of(Checkout.NFL)).replace("Luck", "Lück’s");
        Run western = Run.withInput(csv.getBytes("windows-1252"), "intervals", "-");

        assertThat(western.result())
                .isEqualTo(Run.withInput(csv, "intervals", "-").result());
        assertThat(western.err()).contains("Windows-1252", "\"Andrew Lück’s\"");
    }

    private static void check(Form form, Path file, String... args) throws IOException {
        String csv = Files.readString(file).replace("\r\n", "\n");
        Run clean = Run.withInput(csv, args);

        assertThat(clean.column("Entity")).hasSizeGreaterThan(5);
        assertThat(form.save(csv)).isNotEqualTo(csv.getBytes(UTF_8));
        assertThat(Run.withInput(form.save(csv), args)).isEqualTo(clean);
    }
}
