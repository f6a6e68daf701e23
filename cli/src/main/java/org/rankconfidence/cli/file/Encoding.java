package org.rankconfidence.cli.file;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Optional;
import org.rankconfidence.RankingException;

/**
 * How a file's bytes make text.
 *
 * @param markLength the length of its byte-order mark, or 0
 * @param isAssumed whether nothing says that it is UTF-8, so that it may turn out to be in a Windows code page
 */
public record Encoding(Charset charset, int markLength, boolean isAssumed) {
    static final String NAME_IT = "Name its encoding with --encoding, as in --encoding shift_jis, or open it in a "
            + "spreadsheet and save it as \"CSV UTF-8\".";

    public static Encoding of(Bytes bytes, Optional<Charset> chosen) throws IOException {
        String start = bytes.start();
        OtherFormats.refuseBinary(start);
        Encoding shown = shownBy(start);
        return chosen.isPresent() ? shown.orChosen(chosen.get()) : shown;
    }

    /** The bytes still show the byte order, which "UTF-16" leaves open. */
    private Encoding orChosen(Charset chosen) {
        if (charset.name().startsWith(chosen.name())) {
            return new Encoding(charset, markLength, false);
        }
        if (markLength > 0) {
            throw new RankingException("The file's first bytes mark it as " + charset.name() + ", not " + chosen.name()
                    + ". Leave out --encoding.");
        }
        return new Encoding(chosen, 0, false);
    }

    private static Encoding shownBy(String start) {
        if (start.startsWith("\u00ef\u00bb\u00bf")) {
            return new Encoding(UTF_8, 3, false);
        }
        if (start.startsWith("\u00ff\u00fe\0\0") || start.startsWith("\0\0\u00fe\u00ff")) {
            return new Encoding(Charset.forName(start.charAt(0) == 0 ? "UTF-32BE" : "UTF-32LE"), 4, false);
        }
        if (start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff")) {
            return new Encoding(start.charAt(0) == '\u00ff' ? UTF_16LE : UTF_16BE, 2, false);
        }
        return unmarked(start);
    }

    /** In UTF-16, every second byte of digits and separators is zero. */
    private static Encoding unmarked(String start) {
        int[] zeros = new int[2];
        int controls = 0;
        for (int i = 0; i < start.length(); i++) {
            char c = start.charAt(i);
            zeros[i % 2] += c == 0 ? 1 : 0;
            controls += c < '\t' ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > start.length() / 5) {
            return new Encoding(zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE, 0, false);
        }
        if (controls > 4 && controls > start.length() / 50) {
            throw OtherFormats.refusal("holds binary data, not text");
        }
        return new Encoding(UTF_8, 0, true);
    }
}
