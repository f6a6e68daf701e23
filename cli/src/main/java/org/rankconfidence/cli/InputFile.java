package org.rankconfidence.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.rankconfidence.RankingException;
import org.rankconfidence.cli.file.Bytes;

/** The FILE argument: a path, or "-" for standard input. */
record InputFile(Path path) {
    Bytes open(InputStream standardInput) throws IOException {
        if (isStandardInput()) {
            return Bytes.of(standardInput);
        }
        if (Files.isDirectory(path)) {
            throw new RankingException('"' + path.toString() + "\" is a folder. Name a file in it.");
        }
        if (Files.notExists(path)) {
            throw new RankingException("There is no file \"" + path + "\". Check its name and folder.");
        }
        try {
            return Bytes.of(path);
        } catch (AccessDeniedException e) {
            throw new RankingException("You have no permission to open \"" + e.getFile() + "\".", e);
        }
    }

    /** Sees through links, and through a shell's {@code < file}. */
    boolean isSameAs(Path other) throws IOException {
        Path actual = isStandardInput() ? Path.of("/dev/stdin") : path;
        return Files.exists(actual) && Files.exists(other) && Files.isSameFile(actual, other);
    }

    private boolean isStandardInput() {
        return path.toString().equals("-");
    }
}
