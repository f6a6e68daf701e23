package org.rankconfidence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;

class PackageCyclesTest {
    private static final Pattern USE =
            Pattern.compile("^\\s+(org\\.rankconfidence\\S*)\\s+->\\s+(org\\.rankconfidence\\S*)", Pattern.MULTILINE);

    @Test
    void noPackageDependsOnAnotherInACircle() throws URISyntaxException {
        Map<String, Set<String>> uses = packageUses();
        assertTrue(uses.get("org.rankconfidence.engine").contains("org.rankconfidence"), "jdeps was not understood");
        assertEquals(Map.of(), onCircles(uses));
    }

    @Test
    void findsACircleOfThree() {
        assertEquals(
                Set.of("b", "c", "d"),
                onCircles(Map.of("a", Set.of("b"), "b", Set.of("c"), "c", Set.of("d", "e"), "d", Set.of("b")))
                        .keySet());
    }

    private static Map<String, Set<String>> packageUses() throws URISyntaxException {
        Path classes = Path.of(
                Engine.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text);
        int status =
                ToolProvider.findFirst("jdeps").orElseThrow().run(out, out, "-verbose:package", classes.toString());
        assertEquals(0, status, text::toString);
        Map<String, Set<String>> uses = new HashMap<>();
        for (Matcher use = USE.matcher(text.toString()); use.find(); ) {
            uses.computeIfAbsent(use.group(1), name -> new TreeSet<>()).add(use.group(2));
        }
        return uses;
    }

    /** Peels off the packages that use none of the rest, or that none of the rest uses. Only circles hold out. */
    private static Map<String, Set<String>> onCircles(Map<String, Set<String>> uses) {
        Map<String, Set<String>> left = new TreeMap<>(uses);
        for (int round = 0; round < uses.size(); round++) {
            left.keySet()
                    .removeIf(name -> Collections.disjoint(left.get(name), left.keySet())
                            || left.values().stream().noneMatch(used -> used.contains(name)));
        }
        return left;
    }
}
