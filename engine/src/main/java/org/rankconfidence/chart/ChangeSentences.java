package org.rankconfidence.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.rankconfidence.ComparisonGroup;
import org.rankconfidence.RankChange;
import org.rankconfidence.work.Words;

/**
 * Says what one comparison found. A verdict is about an entity's average position, so its rank can stay or even go the
 * other way. Where no change is clear, the sentence says how large one could still be: it must not read as "no change".
 */
final class ChangeSentences {
    private static final int MOST_TOLD_SINGLY = 2;

    private final List<RankChange> changes;
    private final ShownNames names;

    private ChangeSentences(List<RankChange> changes, ShownNames names) {
        this.changes = changes;
        this.names = names;
    }

    /** The first paragraph can stand alone. */
    static List<String> about(List<RankChange> changes, ShownNames names) {
        return changes.isEmpty()
                ? List.of("The two groups have too few entities in common to compare.")
                : new ChangeSentences(changes, names).all();
    }

    /** For example "95 rankers are in both groups, and their answers are paired." */
    static String pairing(ComparisonGroup group) {
        boolean clusters = group.evidence().clusters().isPresent();
        String unit = clusters ? "cluster" : "ranker";
        return group.paired() == 0
                ? "No answers are paired: the two groups count as independent."
                : Words.count(group.paired(), unit + " is", unit + "s are")
                        + " in both groups, and their answers are paired.";
    }

    private List<String> all() {
        List<String> verdicts = new ArrayList<>();
        verdicts.addAll(clear(Movement.RISE, "rose", 1));
        verdicts.addAll(clear(Movement.FALL, "fell", -1));
        List<RankChange> unclear = with(Movement.UNCLEAR);
        List<String> paragraphs = new ArrayList<>();
        if (unclear.isEmpty()) {
            return List.of(String.join(" ", verdicts));
        } else if (verdicts.isEmpty()) {
            paragraphs.add(
                    changes.stream().allMatch(this::spansEverything)
                            ? "There is too little data to tell whether anything changed."
                            : "No change is larger than chance, but the data cannot rule out " + largest(unclear));
        } else {
            paragraphs.add(String.join(" ", verdicts) + " No other change is larger than chance.");
            paragraphs.add((unclear.size() == 1 ? named(unclear) : "The others")
                    + " may still have moved: the data cannot rule out " + largest(unclear));
        }
        List<RankChange> shifted = unclear.stream()
                .filter(change -> change.rank() != change.baselineRank())
                .toList();
        if (!shifted.isEmpty()) {
            paragraphs.add(named(shifted)
                    + (shifted.size() == 1
                            ? " went " + fromTo(shifted.get(0)) + " with no clear change of its own"
                            : " changed rank with no clear change of their own")
                    + ", perhaps by chance or because others moved.");
        }
        return paragraphs;
    }

    /** The {@code direction} is the sign of the ranks gained by an entity whose rank follows its verdict. */
    private List<String> clear(Movement movement, String verb, int direction) {
        List<RankChange> moved = with(movement);
        if (moved.size() > MOST_TOLD_SINGLY) {
            boolean ranksFollow = moved.stream().allMatch(change -> rankDirection(change) == direction);
            List<RankChange> contrary = moved.stream()
                    .filter(change -> rankDirection(change) == -direction)
                    .toList();
            String exception = contrary.isEmpty()
                    ? ""
                    : ", though " + named(contrary)
                            + (contrary.size() == 1
                                    ? " went " + fromTo(contrary.get(0))
                                    : " went the other way in rank");
            return List.of(named(moved) + " " + verb + " clearly" + (ranksFollow ? "" : " in average position")
                    + exception + ".");
        }
        List<String> sentences = new ArrayList<>();
        for (RankChange change : moved) {
            String start = named(List.of(change)) + " " + verb + " clearly";
            if (rankDirection(change) == direction) {
                sentences.add(start + ", " + fromTo(change) + ".");
            } else if (rankDirection(change) == 0) {
                sentences.add(start + " in average position, but is " + Phrases.ordinal(change.rank()) + " in both.");
            } else {
                sentences.add(start + " in average position, though its rank went " + fromTo(change) + ".");
            }
        }
        return sentences;
    }

    private boolean spansEverything(RankChange change) {
        return Math.min(-change.low(), change.high()) >= changes.size() - 1;
    }

    /** The largest first. */
    private List<RankChange> with(Movement movement) {
        return changes.stream()
                .filter(change -> Movement.of(change) == movement)
                .sorted(Comparator.comparingDouble(change -> -Math.abs(change.change())))
                .toList();
    }

    private String named(List<RankChange> some) {
        return Phrases.names(names.of(some.stream().map(RankChange::entity)), "and");
    }

    /** Rounded up, so that it never claims more than the intervals do. */
    private static String largest(List<RankChange> unclear) {
        String size = BigDecimal.valueOf(ChangeColumn.reach(unclear))
                .round(new MathContext(2, RoundingMode.UP))
                .stripTrailingZeros()
                .toPlainString();
        return "a change of up to " + size + (size.equals("1") ? " position." : " positions.");
    }

    private static int rankDirection(RankChange change) {
        return Integer.signum(change.baselineRank() - change.rank());
    }

    private static String fromTo(RankChange change) {
        return "from " + Phrases.ordinal(change.baselineRank()) + " to " + Phrases.ordinal(change.rank());
    }
}
