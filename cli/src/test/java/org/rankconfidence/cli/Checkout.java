package org.rankconfidence.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Where tests find their files. */
public final class Checkout {
    static final Path ROOT =
            Path.of(System.getProperty("project.root", "..")).toAbsolutePath().normalize();
    static final String NFL = ROOT.resolve("examples/nfl.csv").toString();

    private static final Path SHARED = ROOT.resolveSibling("shared");
    static final String NO_SHARED = "Skipping the tests that need reference data, as there is none in " + SHARED;

    private Checkout() {}

    /** A file in the project's cases folder. */
    public static String made(String name) {
        return ROOT.resolve("cases").resolve(name).toString();
    }

    /** A file of the reference data, which licences keep outside the project. Skips the test where it is absent. */
    static Path shared(String name) {
        assumeTrue(hasShared(), NO_SHARED);
        return SHARED.resolve(name);
    }

    static boolean hasShared() {
        return Files.isDirectory(SHARED.resolve("expected"));
    }
}
