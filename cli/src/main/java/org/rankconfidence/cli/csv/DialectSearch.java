package org.rankconfidence.cli.csv;

import java.io.IOException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rankconfidence.RankingException;

/** Finds the separator that makes a table of a file's first rows. */
final class DialectSearch {
    private static final Pattern DECLARATION = Pattern.compile("\"?sep=([^\"\r\n])\"?[,;\t]*[\r\n]");

    private DialectSearch() {}

    static Sample bestSample(Source source) throws IOException {
        String start = source.start();
        refuseMarkup(start.stripLeading().toLowerCase(Locale.ROOT));
        Matcher declaration = DECLARATION.matcher(start);
        Sample best = declaration.lookingAt()
                ? new Sample(source, Dialect.of(declaration.group(1).charAt(0), start, true))
                : compareSeparators(source, start);
        if (best.isEmpty() || best.below().isEmpty()) {
            String state = best.isEmpty()
                    ? "is empty"
                    : "has no rows below line " + best.header().line();
            throw best.fault()
                    .orElseGet(() -> new RankingException(
                            "The file " + state + ". It needs a line of column names, and then the rows to rank."));
        }
        return best;
    }

    private static Sample compareSeparators(Source source, String start) {
        Sample best = new Sample(source, Dialect.of(',', start, false));
        for (char separator : new char[] {';', '\t'}) {
            if (start.indexOf(separator) >= 0) {
                Sample other = new Sample(source, Dialect.of(separator, start, false));
                best = isBetter(other, best) ? other : best;
            }
        }
        return best;
    }

    /** In a draw the rarer separator wins, since commas are common inside names and numbers. */
    private static boolean isBetter(Sample rarer, Sample best) {
        if (rarer.fit() != best.fit() || rarer.fit() == 0) {
            return rarer.fit() > best.fit();
        }
        return rarer.numbers() >= best.numbers();
    }

    private static void refuseMarkup(String start) {
        if (start.startsWith("<?xml") || start.startsWith("<!doctype") || start.startsWith("<html")) {
            throw Encoding.notCsv("is a web page or an XML workbook");
        }
        if (start.startsWith("{\"") || start.startsWith("[{") || start.startsWith("{\n") || start.startsWith("[\n")) {
            throw Encoding.notCsv("holds JSON");
        }
    }
}
