package org.rankconfidence.cli.file;

import java.util.Locale;
import org.rankconfidence.RankingException;

/** Names the formats that are not read. */
public final class OtherFormats {
    private OtherFormats() {}

    /** Takes the first bytes, each as one character. */
    static void refuseBinary(String start) {
        if (start.startsWith("\u00d0\u00cf\u0011\u00e0")) {
            throw new RankingException("The file is an Excel workbook of the old kind (.xls), or one with a password. "
                    + "Open it in a spreadsheet and save it as .xlsx, without a password.");
        }
        if (start.startsWith("\u001f\u008b")) {
            throw new RankingException("The file is compressed with gzip. Unpack it first.");
        }
        if (start.startsWith("%PDF-")) {
            throw refusal("is a PDF document");
        }
    }

    public static void refuseMarkup(String text) {
        String stripped = text.stripLeading();
        String start = stripped.substring(0, Math.min(stripped.length(), 10)).toLowerCase(Locale.ROOT);
        if (start.startsWith("<?xml") || start.startsWith("<!doctype") || start.startsWith("<html")) {
            throw refusal("is a web page or an XML workbook");
        }
        if (start.startsWith("{\"") || start.startsWith("[{") || start.startsWith("{\n") || start.startsWith("[\n")) {
            throw refusal("holds JSON");
        }
    }

    public static RankingException refusal(String what) {
        return new RankingException(
                "The file " + what + ". Open the table in a spreadsheet and save it as .xlsx or \"CSV UTF-8\".");
    }
}
