package org.rankconfidence.cli.csv;

import java.io.IOException;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;

/** A file's text, which can be read again and again. */
record Source(Bytes bytes, Encoding encoding, Doubts doubts) {
    private static final int START_LENGTH = 1 << 15;

    Decoder text() {
        return new Decoder(bytes, encoding, doubts);
    }

    Records records(Dialect dialect) {
        return new Records(text(), dialect);
    }

    /** The first few pages, up to any bytes that are not text: the parser reports those, with their line. */
    String start() throws IOException {
        CharBuffer start = CharBuffer.allocate(START_LENGTH);
        try (Decoder text = text()) {
            int count = 0;
            while (count >= 0 && start.hasRemaining()) {
                count = text.read(start);
            }
            return start.flip().toString();
        } catch (CharacterCodingException e) {
            return start.flip().toString();
        }
    }
}
