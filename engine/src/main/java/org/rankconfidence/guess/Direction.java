package org.rankconfidence.guess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.rankconfidence.Best;
import org.rankconfidence.Layout;
import org.rankconfidence.Reading;
import org.rankconfidence.Setting;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Notation;
import org.rankconfidence.table.Praise;
import org.rankconfidence.table.RankPattern;

/**
 * Which end of the numbers is best, and what speaks for it. It is worked out here for every layout.
 *
 * @param clues what the table's own words say; two where its columns disagree
 * @param ranks whether each ranker's values look like ranks
 * @param measures on a scorecard, each measure's own best end, which is automatic where it is not known
 */
public record Direction(Best best, Basis basis, List<Praise.Clue> clues, boolean ranks, Map<String, Best> measures) {
    /** For lists and scales, which run from best to worst. */
    static final Direction NONE = new Direction(Best.LOWEST, Basis.ORDER, List.of(), false);

    private static final int MOST_NAMES_READ = 200;
    private static final int CONVINCING_TIES = 3;

    /** What decided it. */
    public enum Basis {
        /** The table holds an order, and no numbers to turn round. */
        ORDER,
        USER,
        WORDS,
        /** As in games and polls. */
        CUSTOM,
        /** The lowest is best: rightly so if the values are ranks, and else by assumption. */
        DEFAULT
    }

    public Direction(Best best, Basis basis, List<Praise.Clue> clues, boolean ranks) {
        this(best, basis, clues, ranks, Map.of());
    }

    public Reading.Source source() {
        if (basis == Basis.USER) {
            return Reading.Source.CHOSEN;
        }
        return basis == Basis.DEFAULT && !ranks ? Reading.Source.ASSUMED : Reading.Source.SHOWN;
    }

    /** The same, once all the rows have shown whether they are ranks. */
    public Direction withRanks(boolean shown) {
        return new Direction(best, basis, clues, shown, measures);
    }

    static Direction of(Draft draft, List<Plan.Values> values) {
        return values.isEmpty() || values.get(0).parser().runsFromBest()
                ? NONE
                : from(draft, clues(draft, values), draft.ranks.getAsBoolean());
    }

    /** The user's word; else the table's, unless a released default stands against it; else the lowest. */
    static Direction from(Draft draft, List<Praise.Clue> clues, boolean ranks) {
        if (draft.options.isChosen(Setting.BEST)) {
            return new Direction(draft.options.best(), Basis.USER, clues, ranks);
        }
        if (clues.size() == 1) {
            Praise.Clue clue = clues.get(0);
            // Ranks under a heading such as "Score 1" are still ranks.
            boolean outweighed = ranks && !clue.firm() && draft.layout != Layout.LONG;
            if (clue.best() == Best.LOWEST || (draft.options.best() == Best.AUTOMATIC && !outweighed)) {
                return new Direction(clue.best(), Basis.WORDS, clues, ranks);
            }
        }
        return new Direction(Best.LOWEST, Basis.DEFAULT, clues, ranks);
    }

    /** For goals and votes, of which more is better unless the user or the words say otherwise. */
    static Direction byCustom(Draft draft, List<Praise.Clue> clues) {
        boolean open =
                !draft.options.isChosen(Setting.BEST) && clues.stream().noneMatch(clue -> clue.best() == Best.LOWEST);
        return open ? new Direction(Best.HIGHEST, Basis.CUSTOM, clues, false) : from(draft, clues, false);
    }

    /** What one name says, whether it states a direction, names a measure or asks a question. */
    static Optional<Praise.Clue> clueIn(String name) {
        return Praise.statedIn(name).or(() -> Praise.suggestedBy(name)).or(() -> Praise.askedIn(name));
    }

    /**
     * Whether rankers' values are ranks. Where ranks have gaps, it shows in the want of ties, which ratings from so few
     * numbers would have.
     */
    static boolean areRanks(Collection<double[]> rankers, int entities) {
        RankPattern pattern = new RankPattern();
        int untied = 0;
        int judged = 0;
        double tiesExpected = 0;
        for (double[] all : rankers) {
            double[] values = Arrays.stream(all)
                    .filter(value -> !Double.isNaN(value))
                    .sorted()
                    .toArray();
            pattern.add(values, values.length, 1);
            if (values.length >= 2) {
                judged++;
                untied += isSpreadOver(values, entities) ? 1 : 0;
                tiesExpected += values.length * (values.length - 1.0) / (2.0 * entities);
            }
        }
        return pattern.mostlyRanks() || (10 * untied >= 9 * judged && tiesExpected >= CONVINCING_TIES);
    }

    /** Sorted values that are places among so many entities. After a tie, as many places are skipped. */
    private static boolean isSpreadOver(double[] sorted, int entities) {
        double next = 1;
        for (int from = 0, to = 0; from < sorted.length; from = to) {
            while (to < sorted.length && sorted[to] == sorted[from]) {
                to++;
            }
            double first = sorted[from] % 1 == 0 ? sorted[from] : sorted[from] - (to - from - 1) / 2.0;
            if (first < next || first % 1 != 0 || (to - from > 1 && sorted.length < entities / 2 + 2)) {
                return false;
            }
            next = first + to - from;
        }
        return next <= entities + 1;
    }

    /** One clue for each direction that the columns' names and answers point in. */
    private static List<Praise.Clue> clues(Draft draft, List<Plan.Values> values) {
        List<Column> columns = draft.values.subList(0, Math.min(draft.values.size(), MOST_NAMES_READ));
        List<Praise.Clue> clues = values.get(0).parser().notation().equals(Notation.WORDED)
                        || values.get(0).parser().notation().kind() == Notation.Kind.FLAG
                ? Praise.ofAnswers(draft.kinds.answers(columns)).stream().toList()
                : List.of();
        if (clues.isEmpty()) {
            clues = each(columns, Praise::statedIn);
        }
        if (draft.layout == Layout.RATINGS && columns.get(0).suggests(Meaning.BARE_TIME)) {
            return clues;
        }
        if (clues.isEmpty() && draft.layout != Layout.RANKER_ROWS) {
            clues = each(columns, Direction::clueIn);
            boolean few = 2 * clues.size() < columns.size();
            clues = few && clues.stream().map(Praise.Clue::best).distinct().count() < 2 ? List.of() : clues;
        } else if (clues.isEmpty()) {
            // Here the names are entities, such as "Price", so only words that they all share count.
            clues = clueIn(String.join(" ", Likeness.sharedWords(columns))).stream()
                    .toList();
        }
        Map<Best, Praise.Clue> byDirection = new EnumMap<>(Best.class);
        clues.forEach(clue -> byDirection.putIfAbsent(clue.best(), clue));
        return List.copyOf(byDirection.values());
    }

    private static List<Praise.Clue> each(List<Column> columns, Function<String, Optional<Praise.Clue>> reader) {
        // A hundred numbered judges say no more than one.
        Set<String> seen = new HashSet<>();
        List<Praise.Clue> clues = new ArrayList<>();
        Optional<Praise.Clue> last = Optional.empty();
        for (Column column : columns) {
            last = column.series().isEmpty() || seen.add(column.series()) ? reader.apply(column.name()) : last;
            last.ifPresent(clues::add);
        }
        return clues;
    }
}
