package org.rankconfidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A program that was written or compiled against a release still builds, links and runs. */
class ReleasedApiTest {
    private static List<String> released;
    private static Set<String> current;

    @BeforeAll
    static void describeBoth() throws IOException, URISyntaxException, ClassNotFoundException {
        released = Files.readAllLines(
                Path.of(ReleasedApiTest.class.getResource("released-api.txt").toURI()));
        current = PublicApi.describe();
    }

    @Test
    void nothingThatWasReleasedIsGoneOrChanged() {
        assertThat(released).isNotEmpty();
        assertThat(released.stream().filter(line -> !line.contains(PublicApi.ABSTRACT) && !current.contains(line)))
                .as("released, but no longer there")
                .isEmpty();
    }

    @Test
    void releasedInterfacesAskForNoMoreMethods() {
        assertThat(current.stream()
                        .filter(line -> line.contains(PublicApi.ABSTRACT) && !released.contains(line))
                        .filter(line -> released.contains(line.substring(0, line.indexOf(':')) + ": interface")))
                .as("new methods without a default")
                .isEmpty();
    }
}
