package org.rankconfidence.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the command line can do, any Java program can. */
class PublicApiTest {
    private static final Pattern PACKAGE = Pattern.compile("org/rankconfidence/([a-z]+)/");

    @Test
    void theCommandLineUsesNoneOfTheEnginesInnerPackages() throws Exception {
        Path folder = Path.of(
                Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        List<Path> classes;
        try (Stream<Path> files = Files.walk(folder)) {
            classes = files.filter(file -> file.toString().endsWith(".class")).toList();
        }
        assertThat(classes).isNotEmpty();
        for (Path file : classes) {
            Set<String> used = new TreeSet<>();
            PACKAGE.matcher(Files.readString(file, ISO_8859_1)).results().forEach(name -> used.add(name.group(1)));

            assertThat(used).as(file.toString()).containsExactly("cli");
        }
    }
}
