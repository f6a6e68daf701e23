package org.rankconfidence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rankconfidence.Layout;

/**
 * A user starts with no options or with any layout, and follows every piece of advice in every message, and then in
 * those that come of it. Only the question which end is best is always answered truly. No path may end in a wrong
 * ranking that nothing warns of.
 */
class FollowedAdviceTest {
    private static final int MOST_STEPS = 3;
    private static final Pattern CHOICE = Pattern.compile("use (--[a-z-]+) ([a-z-]*[a-z])|add (--advantage)");
    private static final Pattern COLUMN = Pattern.compile(
            "(?:[Cc]olumn|row|in) \"([^\"]+)\"[^\"]*?(?:choose it|name it|choose that column) with (--[a-z-]+)");
    private static final Pattern TITLE = Pattern.compile("\"([^\"]+)\"");

    /** These ask another question of the table, and cannot make its reading wrong. */
    private static final Set<String> ASKING = Set.of(
            "--method",
            "--criterion",
            "--periods",
            "--advantage",
            "--question",
            "--weight",
            "--group",
            "--blank",
            "--names",
            "--best");

    private static final Pattern STATISTICAL =
            Pattern.compile("warning: (These intervals may|It takes at least|No ranker compared|With only).*");

    private final Map<Map<String, String>, Run> runs = new HashMap<>();
    private final Set<Map<String, String>> followed = new HashSet<>();
    private String name;
    private Map<String, String> truth;

    static List<String> exports() {
        return Cases.all();
    }

    @ParameterizedTest
    @MethodSource("exports")
    void noPathEndsWrongInSilence(String export) {
        name = export;
        truth = new TreeMap<>();
        Cases.options(name).stream()
                .filter(option -> option.matches("--(best|question)=.*"))
                .forEach(option -> truth.put(option.split("=")[0], option.split("=")[1]));
        truth.putIfAbsent("--best", Cases.run(name).err().contains("highest is best") ? "highest" : "lowest");
        follow(Map.of(), List.of());
        Stream.of(Layout.values())
                .filter(layout -> layout != Layout.AUTOMATIC)
                .forEach(layout -> follow(Map.of("--layout", layout.keyword()), List.of()));
        assertThat(followed).anyMatch(options -> run(options).status() == 0 && isRight(options));
    }

    private void follow(Map<String, String> options, List<String> trail) {
        if (!followed.add(options)) {
            return;
        }
        Run run = run(options);
        List<String> messages =
                run.err().lines().filter(line -> !line.startsWith("read as:")).toList();
        if (run.status() != 0) {
            run.refusal();
        } else if (messages.stream()
                .noneMatch(line -> line.startsWith("warning:")
                        && !STATISTICAL.matcher(line).matches())) {
            assertThat(isRight(options))
                    .as("%s after %s gives%n%s", options, trail, run.err())
                    .isTrue();
        }
        for (String message : trail.size() < MOST_STEPS ? messages : List.<String>of()) {
            advice(message)
                    .forEach(piece -> follow(
                            with(options, piece.get(0), piece.get(1)),
                            Stream.concat(trail.stream(), Stream.of(message)).toList()));
        }
    }

    private List<List<String>> advice(String message) {
        List<List<String>> pieces = new ArrayList<>();
        CHOICE.matcher(message)
                .results()
                .forEach(found -> pieces.add(
                        found.group(3) != null
                                ? List.of(found.group(3), "")
                                : List.of(found.group(1), found.group(2))));
        COLUMN.matcher(message).results().forEach(found -> pieces.add(List.of(found.group(2), found.group(1))));
        if (message.startsWith("also:") || message.contains("Pick one")) {
            TITLE.matcher(message).results().forEach(found -> pieces.add(List.of("--question", found.group(1))));
        }
        pieces.removeIf(piece -> piece.get(0).equals("--best") && !piece.get(1).equals(truth.get("--best")));
        return pieces;
    }

    /** Whether the ranking is the one that the guess gives for the same question. */
    private boolean isRight(Map<String, String> options) {
        Map<String, String> asked = new TreeMap<>(options);
        asked.keySet().retainAll(ASKING);
        boolean needsDirection = Cases.options(name).stream().anyMatch(option -> option.startsWith("--best"));
        Run reference = run(needsDirection ? with(asked, "--best", truth.get("--best")) : asked);
        Run run = run(options);
        return reference.status() == 0 && reference.column("Score").equals(run.column("Score"));
    }

    private Run run(Map<String, String> options) {
        return runs.computeIfAbsent(
                options,
                key -> Cases.run(
                        name,
                        key.entrySet().stream()
                                .map(option ->
                                        option.getKey() + (option.getValue().isEmpty() ? "" : "=" + option.getValue()))
                                .toList()));
    }

    private static Map<String, String> with(Map<String, String> options, String option, String value) {
        Map<String, String> more = new TreeMap<>(options);
        more.put(option, value);
        return more;
    }
}
