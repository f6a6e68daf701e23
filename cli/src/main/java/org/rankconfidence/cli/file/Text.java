package org.rankconfidence.cli.file;

import java.io.IOException;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import org.rankconfidence.RankingException;

/** A file's text, which can be read again and again. */
public record Text(Bytes bytes, Encoding encoding, Doubts doubts) {
    private static final int START_LENGTH = 1 << 15;

    public Decoder open() {
        return new Decoder(bytes, encoding, doubts);
    }

    /** The first few pages, up to any bytes that are not text: the format's reader reports those, with their line. */
    public String start() throws IOException {
        CharBuffer start = CharBuffer.allocate(START_LENGTH);
        try (Decoder text = open()) {
            int count = 0;
            while (count >= 0 && start.hasRemaining()) {
                count = text.read(start);
            }
            return start.flip().toString();
        } catch (CharacterCodingException e) {
            return start.flip().toString();
        }
    }

    /** Puts a failure of {@link #open}'s reader into words. */
    public RankingException unreadable(long line, IOException failure) {
        if (!(failure instanceof CharacterCodingException)) {
            return new RankingException(
                    "The file cannot be read at line " + line + ": " + failure.getMessage(), failure);
        }
        return new RankingException(
                "Line " + line + " has bytes that are not text in "
                        + (encoding.isAssumed()
                                ? "UTF-8 or Windows-1252"
                                : encoding.charset().name()) + ": the file mixes encodings, or is in another. "
                        + Encoding.NAME_IT,
                failure);
    }
}
