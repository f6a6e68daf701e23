package org.rankconfidence.cli.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import org.rankconfidence.RankingException;

/**
 * What a file's first bytes say of its text.
 *
 * @param markLength the length of its byte-order mark, or 0
 */
record Encoding(Charset charset, int markLength) {
    private static final int BYTES_EXAMINED = 512;

    static Encoding of(Bytes bytes) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(BYTES_EXAMINED);
        bytes.read(buffer, 0);
        String start = new String(buffer.array(), 0, buffer.position(), ISO_8859_1);
        refuseOtherFormats(start);
        if (start.startsWith("\u00ef\u00bb\u00bf")) {
            return new Encoding(UTF_8, 3);
        }
        if (start.startsWith("\u00ff\u00fe\0\0") || start.startsWith("\0\0\u00fe\u00ff")) {
            return new Encoding(Charset.forName(start.charAt(0) == 0 ? "UTF-32BE" : "UTF-32LE"), 4);
        }
        if (start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff")) {
            return new Encoding(start.charAt(0) == '\u00ff' ? UTF_16LE : UTF_16BE, 2);
        }
        return unmarked(start);
    }

    /** Only a file without a mark may turn out to be in a Windows code page. */
    boolean isAssumed() {
        return markLength == 0 && charset.equals(UTF_8);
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
            return new Encoding(zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE, 0);
        }
        if (controls > 4 && controls > start.length() / 50) {
            throw notCsv("holds binary data, not text");
        }
        return new Encoding(UTF_8, 0);
    }

    private static void refuseOtherFormats(String start) {
        if (start.startsWith("PK\3\4")) {
            throw notCsv("is a workbook (.xlsx or .ods) or a zip archive");
        }
        if (start.startsWith("\u00d0\u00cf\u0011\u00e0")) {
            throw notCsv("is an Excel workbook (.xls, or one with a password)");
        }
        if (start.startsWith("\u001f\u008b")) {
            throw new RankingException("The file is compressed with gzip. Unpack it first.");
        }
        if (start.startsWith("%PDF-")) {
            throw notCsv("is a PDF document");
        }
    }

    static RankingException notCsv(String what) {
        return new RankingException("The file " + what + ". " + Phrases.SAVE_AS_CSV);
    }
}
