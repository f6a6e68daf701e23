package org.rankconfidence.cli.csv;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rankconfidence.cli.file.Text;
import org.rankconfidence.cli.sheet.Sample;

/** Finds the separator that makes a table of a file's first rows. */
public final class DialectSearch {
    private static final Pattern DECLARATION = Pattern.compile("\"?sep=([^\"\r\n])\"?[,;\t]*[\r\n]");

    /** What R's write.table writes unless it is given a separator. */
    private static final Pattern SPACED_NAMES = Pattern.compile("\"[^\"\r\n]*+\"(?: \"[^\"\r\n]*+\")++[\r\n]");

    private DialectSearch() {}

    public static Sample bestSample(Text text, String start) {
        Matcher declaration = DECLARATION.matcher(start);
        if (declaration.lookingAt()) {
            return sample(text, Dialect.of(declaration.group(1).charAt(0), start, true));
        }
        if (SPACED_NAMES.matcher(start).lookingAt()) {
            return sample(text, new Dialect(' ', false, false));
        }
        Sample best = sample(text, Dialect.of(',', start, false));
        for (char separator : new char[] {';', '\t', '|'}) {
            if (start.indexOf(separator) >= 0) {
                Sample other = sample(text, Dialect.of(separator, start, false));
                best = isBetter(other, best) ? other : best;
            }
        }
        return best.cutsOneColumn() ? sample(text, Dialect.of(Dialect.NO_SEPARATOR, start, false)) : best;
    }

    private static Sample sample(Text text, Dialect dialect) {
        return new Sample(new CsvSheet(text, dialect));
    }

    /** In a draw the rarer separator wins, since commas are common inside names and numbers. */
    private static boolean isBetter(Sample rarer, Sample best) {
        double gain = rarer.fit() - best.fit();
        return (gain != 0 || rarer.fit() == 0) ? gain > 0 : rarer.numbers() >= best.numbers();
    }
}
