package org.rankconfidence.cli.file;

import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import org.rankconfidence.RankingException;
import org.rankconfidence.cli.message.Phrases;

/**
 * One pass over a file's text. A file with no byte-order mark and no chosen encoding is UTF-8, unless its first
 * byte outside ASCII shows that it is not; it is then Windows-1252. Bytes that fit neither throw, and are never
 * replaced.
 */
public final class Decoder extends Reader {
    /** Follows the text on a line of its own, so that a quote that is never closed can be seen to swallow it. */
    public static final char END_MARK = '\uffff';

    private static final int BUFFER = 1 << 16;
    private static final int EXAMPLE_REACH = 20;

    private final Bytes bytes;
    private final Doubts doubts;
    private final ByteBuffer undecoded = ByteBuffer.allocate(BUFFER).flip();
    private final CharBuffer decoded = CharBuffer.allocate(BUFFER).flip();
    private CharsetDecoder decoder;
    private boolean onlyAsciiSoFar;
    private boolean windows1252;
    private long position;
    private boolean exhausted;
    private boolean endMarked;

    Decoder(Bytes bytes, Encoding encoding, Doubts doubts) {
        this.bytes = bytes;
        this.doubts = doubts;
        this.decoder = encoding.charset().newDecoder();
        this.onlyAsciiSoFar = encoding.isAssumed();
        this.position = encoding.markLength();
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        while (!decoded.hasRemaining()) {
            if (endMarked) {
                return -1;
            }
            decodeMore();
        }
        int count = Math.min(length, decoded.remaining());
        decoded.get(into, offset, count);
        return count;
    }

    public boolean isAtEnd() {
        return endMarked;
    }

    public double fractionRead() {
        return bytes.fraction(position);
    }

    private void decodeMore() throws IOException {
        if (!exhausted) {
            int count = bytes.read(undecoded.compact(), position);
            undecoded.flip();
            exhausted = count < 0;
            position += Math.max(count, 0);
        }
        decoded.clear();
        CoderResult result = decoder.decode(undecoded, decoded, exhausted);
        onlyAsciiSoFar &= undecoded.position() == decoded.position();
        if (windows1252) {
            refuseUtf8();
        }
        if (result.isError() && onlyAsciiSoFar) {
            switchToWindows1252();
        } else if (result.isError() && decoded.position() == 0) {
            // The text before the fault has been handed over, so the parser knows the line.
            decoded.flip();
            result.throwException();
        } else if (exhausted && decoded.position() == 0) {
            decoded.put('\n').put(END_MARK);
            endMarked = true;
        }
        decoded.flip();
    }

    private void switchToWindows1252() {
        decoder = Charset.forName("windows-1252").newDecoder();
        windows1252 = true;
        onlyAsciiSoFar = false;
        doubts.add(
                Doubts.Kind.CODE_PAGE,
                "The file is not UTF-8, so it was read as Windows-1252 (Western European), which gives "
                        + textAround(undecoded.position())
                        + ". If that looks wrong, name its encoding with --encoding, or save it as \"CSV UTF-8\".");
    }

    /** UTF-8's accented letters would read as an A with a tilde and a symbol, and one name would become two. */
    private void refuseUtf8() {
        for (int at = 0; at + 1 < undecoded.position(); at++) {
            if (undecoded.get(at) == (byte) 0xC3 && (undecoded.get(at + 1) & 0xE0) == 0xA0) {
                throw new RankingException("The file mixes encodings, or is in none of UTF-8, UTF-16 and "
                        + "Windows-1252: some of it reads as " + textAround(at) + ". " + Encoding.NAME_IT);
            }
        }
    }

    private String textAround(int at) {
        int from = at;
        int to = at;
        while (from > Math.max(0, at - EXAMPLE_REACH) && isInCell(from - 1)) {
            from--;
        }
        while (to < Math.min(undecoded.limit(), at + EXAMPLE_REACH) && isInCell(to)) {
            to++;
        }
        return Phrases.quote(new String(undecoded.array(), from, to - from, decoder.charset()));
    }

    private boolean isInCell(int index) {
        return ",;\t\r\n\"".indexOf(undecoded.get(index)) < 0;
    }

    /** The bytes stay open for the next pass. */
    @Override
    public void close() {}
}
