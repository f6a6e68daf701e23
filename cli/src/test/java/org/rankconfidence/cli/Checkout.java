package org.rankconfidence.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Where tests find their files. */
final class Checkout {
    static final Path ROOT =
            Path.of(System.getProperty("project.root", "..")).toAbsolutePath().normalize();
    static final String NFL = ROOT.resolve("examples/nfl.csv").toString();

    private Checkout() {}

    /** A file of the reference data, which licences keep outside the project. Skips the test where it is absent. */
    static Path shared(String name) {
        Path folder = ROOT.resolveSibling("shared");
        assumeTrue(Files.isDirectory(folder.resolve("expected")), "Skipped: no reference data in " + folder);
        return folder.resolve(name);
    }
}
