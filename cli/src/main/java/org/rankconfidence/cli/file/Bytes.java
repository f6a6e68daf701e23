package org.rankconfidence.cli.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Input that can be read more than once. A pipe is copied to a temporary file, only as far as it has been read. */
public final class Bytes implements Closeable {
    private static final int CHUNK = 1 << 16;
    private static final int START_LENGTH = 512;

    /** A pipe's length is unknown, so its progress is one half here and then slows. */
    private static final double TYPICAL_PIPE_BYTES = 20e6;

    private final FileChannel file;
    private final @Nullable Path path;
    private final List<Closeable> dependants = new ArrayList<>();
    private @Nullable InputStream pipe;
    private long size;

    private Bytes(FileChannel file, @Nullable Path path, @Nullable InputStream pipe) throws IOException {
        this.path = path;
        this.file = file;
        this.pipe = pipe;
        this.size = file.size();
    }

    public static Bytes of(Path path) throws IOException {
        return Files.isRegularFile(path)
                ? new Bytes(FileChannel.open(path), path, null)
                : of(Files.newInputStream(path));
    }

    public static Bytes of(InputStream pipe) throws IOException {
        Path copy = Files.createTempFile("rankci", ".csv");
        return new Bytes(FileChannel.open(copy, READ, WRITE, DELETE_ON_CLOSE), null, pipe);
    }

    /** The end of the file's name after its last dot, in lower case. Empty for a pipe. */
    public String ending() {
        String name = path == null ? "" : path.toString().toLowerCase(Locale.ROOT);
        return name.substring(name.lastIndexOf('.') + 1);
    }

    /** For a library that needs a file by name. A pipe is read to its end. */
    public Path asFile() throws IOException {
        if (path != null) {
            return path;
        }
        Path copy = Files.createTempFile("rankci", null);
        copy.toFile().deleteOnExit();
        try (OutputStream out = Files.newOutputStream(copy)) {
            ByteBuffer chunk = ByteBuffer.allocate(CHUNK);
            for (long position = 0; read(chunk.clear(), position) >= 0; position += chunk.position()) {
                out.write(chunk.array(), 0, chunk.position());
            }
        }
        return copy;
    }

    /** Keeps something open for as long as the bytes are. */
    public <T extends Closeable> T closeWith(T dependant) {
        dependants.add(dependant);
        return dependant;
    }

    /** The first bytes, each as one character. */
    public String start() throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(START_LENGTH);
        read(buffer, 0);
        return new String(buffer.array(), 0, buffer.position(), ISO_8859_1);
    }

    /** Reads from a position into the buffer, and returns how many bytes that gave, or -1 at the end. */
    synchronized int read(ByteBuffer into, long position) throws IOException {
        while (pipe != null && size < position + into.remaining()) {
            byte[] chunk = pipe.readNBytes(CHUNK);
            for (ByteBuffer rest = ByteBuffer.wrap(chunk); rest.hasRemaining(); ) {
                size += file.write(rest, size);
            }
            if (chunk.length < CHUNK) {
                pipe.close();
                pipe = null;
            }
        }
        return file.read(into, position);
    }

    synchronized double fraction(long position) {
        return pipe == null ? Math.min(1, position / (size + 1.0)) : position / (position + TYPICAL_PIPE_BYTES);
    }

    @Override
    public void close() throws IOException {
        for (Closeable dependant : dependants) {
            dependant.close();
        }
        file.close();
        if (pipe != null) {
            pipe.close();
        }
    }
}
