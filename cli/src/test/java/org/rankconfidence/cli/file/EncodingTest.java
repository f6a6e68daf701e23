package org.rankconfidence.cli.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rankconfidence.RankingException;
import org.rankconfidence.cli.Read;

class EncodingTest {
    private static final String MANY_ROWS = "plain,1\n".repeat(20_000);

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "X-UTF-32LE-BOM"})
    void charactersSurviveTheEdgesOfBuffers(String charset) throws IOException {
        Read read = Read.of(("Name,A\n" + "é東😀,12\n".repeat(30_000)).getBytes(charset));

        assertThat(read.column(0)).hasSize(30_000).containsOnly("é東😀");
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void windows1252IsNoticedAtTheVeryEnd() throws IOException {
        Read read = Read.of(("Name,A\n" + MANY_ROWS + "x,Café").getBytes("windows-1252"));

        assertThat(read.column(1)).endsWith("Café");
        assertThat(read.warnings()).singleElement().asString().contains("Windows-1252", "CSV UTF-8");
    }

    @Test
    void anotherCodePageShowsItsGarbledText() throws IOException {
        assertThat(Read.of("Name,A\nМосква,1\n".getBytes("windows-1251")).warnings())
                .singleElement()
                .asString()
                .contains("\"Ìîñêâà\"");
    }

    @ParameterizedTest
    @CsvSource({"windows-1251,Москва", "shift_jis,東京", "macroman,Zoë", "latin1,Ã©", "utf-16,é", "utf-16le,é", "utf8,é"})
    void aChosenEncodingIsUsedWithoutAWarning(String encoding, String name) throws IOException {
        Read read = Read.of(("Name,A\n" + name + ",1\n").getBytes(encoding), "--encoding", encoding);

        assertThat(read.column(0)).containsExactly(name);
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void aChosenEncodingThatDoesNotFitIsRefused() {
        assertThatThrownBy(() -> Read.of("Name,A\nZoë,1\n".getBytes(ISO_8859_1), "--encoding=utf-8"))
                .hasMessageContainingAll("Line 2", "UTF-8", "--encoding");
        assertThatThrownBy(() -> Read.of("Name,A\nZoë,1\n".getBytes("UTF-16"), "--encoding=latin1"))
                .hasMessageContainingAll("UTF-16BE", "Leave out --encoding");
    }

    @Test
    void utf8AfterAStrayByteIsRefusedWithItsText() {
        byte[] file = ("Name,A\nZo\u00eb,1\n" + MANY_ROWS + "Zo\u00c3\u00ab,2\n").getBytes(ISO_8859_1);

        assertThatThrownBy(() -> Read.of(file)).hasMessageContainingAll("mixes encodings", "\"ZoÃ«\"");
    }

    @Test
    void mixedEncodingsAreRefusedWithTheLine() {
        byte[] file = ("Name,A\nZo\u00c3\u00ab,1\n" + MANY_ROWS + "Zo\u00eb,2\n").getBytes(ISO_8859_1);

        assertThatThrownBy(() -> Read.of(file)).hasMessageContainingAll("Line 20003", "mixes encodings");
    }

    @ParameterizedTest
    @CsvSource(
            ignoreLeadingAndTrailingWhitespace = false,
            value = {
                "PK\3\4xl,cut short",
                "\u00d0\u00cf\u0011\u00e0,password",
                "\u001f\u008b,gzip",
                "%PDF-1.7,PDF",
                "<?xml version,XML workbook",
                "[{\"a\":1}],JSON"
            })
    void otherFormatsAreNamed(String start, String format) {
        assertThatThrownBy(() -> Read.of(start.getBytes(ISO_8859_1)))
                .isInstanceOf(RankingException.class)
                .hasMessageContaining(format);
    }

    @Test
    void binaryDataIsRefused() {
        byte[] file = new byte[4096];
        assertThatThrownBy(() -> Read.of(file)).hasMessageContaining("binary data");
        new Random(1).nextBytes(file);
        assertThatThrownBy(() -> Read.of(file)).hasMessageContaining("binary data");
    }
}
