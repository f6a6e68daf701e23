package org.rankconfidence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rankconfidence.Best;
import org.rankconfidence.Caller;
import org.rankconfidence.DataOptions;
import org.rankconfidence.MemoryTable;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.Reading;
import org.rankconfidence.Setting;

/** A reading turns neither on the number of rows, the size of the values or the names, nor on any order. */
class VariedCasesTest {
    private static final int SEEDS = Integer.getInteger("seeds", 4);
    private static final List<String> NAMES = List.of("Harbour", "Meadow", "Summit", "Canyon", "Lagoon", "Tundra");

    /** Most hold a word that the guess knows inside another. */
    private static final List<String> OTHER_NAMES = List.of(
            "Sierra",
            "Platinum",
            "Scorebury",
            "Frankfurt",
            "Salon",
            "Totally",
            "Idaho",
            "Costa",
            "Starling",
            "Winchester",
            "Zo\u00eb",
            "\u6771\u4eac",
            "Dateland",
            "Tennessee");

    /** The columns that name what a table can have more of: its rankers, or else its entities. */
    private static final Set<String> UNITS = Set.of(
            "Respondent",
            "Respondent ID",
            "respondent",
            "ResponseId",
            "ID",
            "Judge",
            "judge",
            "rater",
            "Panelist",
            "Customer",
            "Visitor",
            "Review ID",
            "Race",
            "Voter");

    private static final Set<String> ENTITY_ROWS = Set.of(
            "answer-tally",
            "average-and-count",
            "bounds",
            "deviation-and-count",
            "margin",
            "mean-rank",
            "mean-rating",
            "months",
            "poll",
            "promoters",
            "restaurants",
            "scorecard",
            "star-tally",
            "successes",
            "zero-events",
            "weighted-scorecard",
            "weeks-long");

    /** These have as many rows as entities, or ranks that number their rows. */
    private static final Set<String> FIXED_SIZE = Set.of("win-matrix", "zero-error", "scores-table");

    /** The others hold ranks, codes or answers on a stated scale, whose range is part of their meaning. */
    private static final Map<String, String> FREE_VALUES = Map.ofEntries(
            Map.entry("sliders", ".*"),
            Map.entry("months", ".*"),
            Map.entry("weeks-long", "Sales"),
            Map.entry("poll", ".*"),
            Map.entry("margin", ".*"),
            Map.entry("bounds", ".*"),
            Map.entry("mean-rating", ".*"),
            Map.entry("mean-rank", ".*"),
            Map.entry("successes", ".*"),
            Map.entry("zero-events", ".*"),
            Map.entry("star-tally", ".*"),
            Map.entry("restaurants", ".*"),
            Map.entry("answer-tally", ".*"),
            Map.entry("promoters", ".*"),
            Map.entry("deviation-and-count", ".*"),
            Map.entry("average-and-count", "Reviews"),
            Map.entry("win-totals", ".*"),
            Map.entry("win-matrix", ".*"),
            Map.entry("scorecard", "Unit cost|Lead time.*"),
            Map.entry("weighted-scorecard", "Unit cost"),
            Map.entry("criteria", ".*"),
            Map.entry("direction-long", "Score"),
            Map.entry("long-extra-columns", "score|price"),
            Map.entry("liking", "Rate.*"),
            Map.entry("unlike-measures", ".*"),
            Map.entry("several-measures", ".*"),
            Map.entry("weights", "Weight"));

    private static final Map<String, Integer> HEADER_ROWS = Map.of("two-headers", 2, "three-headers", 3);

    static List<String> exports() {
        return Cases.all().stream().filter(name -> name.endsWith(".csv")).toList();
    }

    @ParameterizedTest
    @MethodSource("exports")
    void theReadingStaysTheSame(String name) throws IOException {
        String stem = Cases.stem(name);
        List<List<String>> original = Cases.rows(name);
        int headers = HEADER_ROWS.getOrDefault(stem, 1);
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(name.hashCode() + seed);
            List<String> names = new ArrayList<>(OTHER_NAMES);
            Collections.shuffle(names, random);
            UnaryOperator<String> rename = text -> renamed(text, names);
            List<List<String>> rows = new ArrayList<>(original.subList(headers, original.size()));
            Collections.shuffle(rows, random);
            rows = resized(stem, original.get(0), rows, seed % 4);
            Collections.shuffle(rows, random);
            rows = scaled(
                    original.get(0),
                    rows,
                    FREE_VALUES.getOrDefault(stem, "-"),
                    List.of(1, 3, 10, 1_000).get(random.nextInt(4)));
            rows.addAll(0, original.subList(0, headers));
            // A question that spans its columns needs them in their order.
            rows = reordered(rows, stem.equals("two-headers") ? null : random);

            assertThat(reading(
                            stem,
                            rows.stream()
                                    .map(row -> row.stream().map(rename).toList())
                                    .toList(),
                            text -> text))
                    .as("seed %d, %d rows, %s", seed, rows.size(), rows.get(0))
                    .isEqualTo(reading(stem, original, rename));
        }
    }

    /** As it is, halved, a few times as long, or longer than the guess looks at. */
    private static List<List<String>> resized(String stem, List<String> header, List<List<String>> rows, int way) {
        boolean entities = ENTITY_ROWS.contains(stem);
        int unit = entities
                ? Math.max(0, header.indexOf("Store"))
                : IntStream.range(0, header.size())
                        .filter(at -> UNITS.contains(header.get(at)))
                        .findFirst()
                        .orElse(-1);
        if (way == 0 || FIXED_SIZE.contains(stem)) {
            return rows;
        }
        Map<String, Integer> units = new HashMap<>();
        List<List<String>> resized = new ArrayList<>();
        for (int copy = 0; copy < (way == 1 ? 1 : way == 2 ? 4 : 1 + 1_100 / rows.size()); copy++) {
            for (int at = 0; at < rows.size(); at++) {
                List<String> row = new ArrayList<>(rows.get(at));
                int number = units.computeIfAbsent(unit < 0 ? "" + at : row.get(unit), key -> units.size());
                boolean weights = row.get(0).equals("Weight");
                if (unit >= 0 && copy > 0) {
                    row.set(
                            unit,
                            row.get(unit).matches("\\d+")
                                    ? copy * 100_000 + Integer.parseInt(row.get(unit)) + ""
                                    : row.get(unit) + " " + copy);
                }
                if (weights ? copy == 0 : way > 1 || number % 2 == 0 || rows.size() < 4) {
                    resized.add(row);
                }
            }
        }
        return resized;
    }

    private static List<List<String>> scaled(List<String> header, List<List<String>> rows, String columns, int factor) {
        List<List<String>> scaled = new ArrayList<>();
        for (List<String> row : rows) {
            scaled.add(IntStream.range(0, row.size())
                    .mapToObj(
                            at -> header.get(at).matches(columns) && row.get(at).matches("[\\d.]+")
                                    ? new BigDecimal(row.get(at))
                                            .multiply(BigDecimal.valueOf(factor))
                                            .toPlainString()
                                    : row.get(at))
                    .toList());
        }
        return scaled;
    }

    private static List<List<String>> reordered(List<List<String>> rows, Random random) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, rows.get(0).size()).boxed().toList());
        if (random != null) {
            Collections.shuffle(order, random);
        }
        return rows.stream().map(row -> order.stream().map(row::get).toList()).toList();
    }

    private static String renamed(String text, List<String> names) {
        String renamed = text;
        for (int at = 0; at < NAMES.size(); at++) {
            renamed = renamed.replace(NAMES.get(at), names.get(at));
        }
        return renamed;
    }

    /** All that decides the result. Who names the rows of a survey does not. */
    private static List<Object> reading(String stem, List<List<String>> rows, UnaryOperator<String> rename) {
        DataOptions given = DataOptions.automatic()
                .withQuestion(stem.equals("several-questions") ? "Venue" : null)
                .withBest(stem.equals("sliders") ? Best.HIGHEST : Best.AUTOMATIC);
        Reading reading =
                RankConfidence.preview(MemoryTable.of(rows.get(0), rows.subList(1, rows.size())), given, Caller.SILENT);
        DataOptions options = reading.options();
        Map<Setting, String> roles = new TreeMap<>();
        DataOptions.ROLES.forEach(role -> options.column(role).ifPresent(column -> roles.put(role, column)));
        if (!options.layout().uses(Setting.VALUE)
                && !options.layout().uses(Setting.MOST)
                && !options.layout().uses(Setting.WINNER)) {
            roles.remove(Setting.RANKER);
        }
        return List.of(
                options.layout(),
                options.best(),
                roles,
                new TreeSet<>(options.columns().stream().map(rename).toList()),
                new TreeMap<>(reading.directions()),
                reading.sources().get(Setting.BEST));
    }
}
