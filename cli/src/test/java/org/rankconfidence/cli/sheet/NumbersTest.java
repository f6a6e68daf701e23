package org.rankconfidence.cli.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rankconfidence.cli.Read;

class NumbersTest {
    private static double parse(String text, DecimalMark mark) {
        return new Numbers(number -> mark).parse(("9" + text + "9").toCharArray(), 1, text.length() + 1);
    }

    private static String file(String separator, String first, String second) {
        String quote = separator.equals(",") ? "\"" : "";
        return ("Name|A\nx|'" + first + "'\ny|'" + second + "'\n")
                .replace("|", separator)
                .replace("'", quote);
    }

    @Test
    void decimalsAreReadExactlyAsJavaReadsThem() {
        Random random = new Random(7);
        for (int i = 0; i < 20_000; i++) {
            String text = BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(20))
                    .toPlainString();
            assertThat(parse(text, DecimalMark.POINT)).as(text).isEqualTo(Double.parseDouble(text));
            assertThat(parse(text.replace('.', ','), DecimalMark.COMMA))
                    .as(text)
                    .isEqualTo(Double.parseDouble(text));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "-", ".", "-,", "1,", "1,2,3", "1.2.2024", "18-29", "1 2", "1e", "0x10", "1d", "12,34,567"})
    void anythingElseIsLeftToTheEngine(String text) {
        assertThat(parse(text, DecimalMark.POINT)).isNaN();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ;    | 1,5          | 2       | 1.5
            ;    | ' -1,5E+02 ' | 2       | -150
            ;    | 1,234E+02    | 2       | 123.4
            ;    | 1.234,5      | 2       | 1234.5
            ;    | 1 234,5      | 2       | 1234.5
            ;    | －１２．５      | 2       | -12.5
            ;    | 0,125        | 2       | 0.125
            ;    | 1,234        | 2,5     | 1.234
            ;    | 1.234        | 2,5     | 1234
            ;    | ' 1.234'     | 2,5     | 1234
            ;    | 1.234        | 2.5     | 1.234
            ','  | 1.234        | 2       | 1.234
            ','  | 1,234        | 2.5     | 1234
            ','  | 1,234,567    | 2       | 1234567
            ','  | 1,234        | 2,5     | 1.234
            """)
    void theFileShowsWhatANumberMeans(String separator, String number, String other, double value) throws IOException {
        assertThat(Read.of(file(separator, number, other)).column(1)).startsWith(value);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {";|1.234|987", ";|1,234|987", ",|1,234|987", ",|1.234|1,5", ";|1,234|01.02"})
    void aNumberThatCouldBeEitherIsRefused(String separator, String number, String other) {
        assertThatThrownBy(() -> Read.of(file(separator, number, other)))
                .hasMessageContainingAll("Line 2", "\"A\"", number, "--decimal");
    }
}
