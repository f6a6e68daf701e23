package org.rankconfidence.cli.preflib;

import java.io.BufferedReader;
import java.io.IOException;
import org.rankconfidence.RankingException;
import org.rankconfidence.cli.file.Decoder;
import org.rankconfidence.cli.file.Text;

/** One pass over the lines of a text that hold anything. */
final class TextLines {
    private static final String END = String.valueOf(Decoder.END_MARK);

    private final Text source;
    private final Decoder decoder;
    private final BufferedReader reader;
    private long number;

    TextLines(Text source) {
        this.source = source;
        this.decoder = source.open();
        this.reader = new BufferedReader(decoder);
    }

    /** The next line without surrounding spaces, or empty text after the last. */
    String next() {
        try {
            for (String line = reader.readLine(); line != null && !line.equals(END); line = reader.readLine()) {
                number++;
                if (!line.isBlank()) {
                    return line.strip();
                }
            }
            return "";
        } catch (IOException e) {
            throw source.unreadable(number + 1, e);
        }
    }

    long number() {
        return number;
    }

    double fractionRead() {
        return decoder.fractionRead();
    }

    RankingException fault(String problem) {
        return new RankingException("Line " + number + " of the PrefLib file " + problem);
    }
}
