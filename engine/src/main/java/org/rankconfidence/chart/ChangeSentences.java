package org.rankconfidence.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.rankconfidence.ComparisonGroup;
import org.rankconfidence.Evidence;
import org.rankconfidence.RankChange;
import org.rankconfidence.Verdict;
import org.rankconfidence.work.Words;

/**
 * Says what one comparison found. A verdict is about an entity's score, so its rank can stay or even go the other way.
 * Where no change is clear, the sentence says how large one could still be: it must not read as "no change".
 */
final class ChangeSentences {
    private static final int MOST_TOLD_SINGLY = 2;

    private final List<RankChange> changes;
    private final ShownNames names;
    private final ChangeUnits units;

    private ChangeSentences(List<RankChange> changes, ShownNames names, ChangeUnits units) {
        this.units = units;
        this.changes = changes;
        this.names = names;
    }

    /** The first paragraph can stand alone. */
    static List<String> about(List<RankChange> changes, ShownNames names, ChangeUnits units) {
        return changes.isEmpty()
                ? List.of("The two groups have too few entities in common to compare.")
                : new ChangeSentences(changes, names, units).all();
    }

    /** For example "95 rankers are in both groups, and their answers are paired." */
    static String pairing(ComparisonGroup group) {
        boolean clusters = group.evidence().clusters().isPresent();
        String unit =
                clusters ? "cluster" : group.evidence().counted() == Evidence.Counted.RANKERS ? "ranker" : "respondent";
        return group.paired() == 0
                ? "No answers are paired: the two groups count as independent."
                : Words.count(group.paired(), unit + " is", unit + "s are")
                        + " in both groups, and their answers are paired.";
    }

    private List<String> all() {
        List<String> verdicts = new ArrayList<>();
        verdicts.addAll(clear(Verdict.HIGHER, "rose", 1));
        verdicts.addAll(clear(Verdict.LOWER, "fell", -1));
        List<RankChange> unclear = with(Verdict.NO_CLEAR_CHANGE);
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
    private List<String> clear(Verdict verdict, String verb, int direction) {
        List<RankChange> moved = with(verdict);
        if (units.average().isPresent()) {
            return clearAverages(moved, verb, direction, units.average().get());
        }
        if (moved.size() > MOST_TOLD_SINGLY) {
            List<RankChange> contrary = moved.stream()
                    .filter(change -> rankDirection(change) == -direction)
                    .toList();
            String exception = contrary.isEmpty()
                    ? ""
                    : ", though " + named(contrary)
                            + (contrary.size() == 1
                                    ? " went " + fromTo(contrary.get(0))
                                    : " went the other way in rank");
            return List.of(named(moved) + " " + verb + " clearly against the others" + exception + ".");
        }
        List<String> sentences = new ArrayList<>();
        for (RankChange change : moved) {
            String start = named(List.of(change)) + " " + verb + " clearly against the others";
            if (rankDirection(change) == direction) {
                sentences.add(start + ", " + fromTo(change) + ".");
            } else if (rankDirection(change) == 0) {
                sentences.add(start + ", but is " + Phrases.ordinal(change.rank()) + " in both.");
            } else {
                sentences.add(start + ", though its rank went " + fromTo(change) + ".");
            }
        }
        return sentences;
    }

    private List<String> clearAverages(List<RankChange> moved, String verb, int direction, ValueFormat format) {
        String news = !units.lowerIsBetter() ? "" : direction > 0 ? ", which is worse" : ", which is better";
        if (moved.size() > MOST_TOLD_SINGLY) {
            return List.of(named(moved) + " " + verb + " clearly" + news + ".");
        }
        return moved.stream()
                .map(change -> named(List.of(change)) + " " + verb + " clearly, "
                        + format.fromTo(change.baselineScore(), change.score()) + news + ".")
                .toList();
    }

    private boolean spansEverything(RankChange change) {
        return units.average().isPresent()
                ? !change.hasLimits()
                : Math.min(-change.low(), change.high()) >= changes.size() - 1;
    }

    /** The largest first. */
    private List<RankChange> with(Verdict verdict) {
        return changes.stream()
                .filter(change -> change.verdict() == verdict)
                .sorted(Comparator.comparingDouble(change -> -Math.abs(change.change())))
                .toList();
    }

    private String named(List<RankChange> some) {
        return Phrases.names(names.of(some.stream().map(RankChange::entity)), "and");
    }

    private String largest(List<RankChange> unclear) {
        List<RankChange> unlimited =
                unclear.stream().filter(change -> !change.hasLimits()).toList();
        if (unlimited.size() == unclear.size()) {
            return "a change of any size.";
        }
        double[] reaches = unclear.stream()
                .filter(RankChange::hasLimits)
                .mapToDouble(change -> Math.max(-change.low(), change.high()))
                .sorted()
                .toArray();
        double typical = reaches[reaches.length / 2];
        double most = reaches[reaches.length - 1];
        // One entity with a handful of values must not speak for all the rest.
        return (most > 2 * typical
                        ? "a change of " + units.atMost(typical) + " for a typical one, and far more for some"
                        : "a change of up to " + units.atMost(most))
                + (unlimited.isEmpty() ? "." : ", or of any size for " + named(unlimited) + ".");
    }

    private static int rankDirection(RankChange change) {
        return Integer.signum(change.baselineRank() - change.rank());
    }

    private static String fromTo(RankChange change) {
        return "from " + Phrases.ordinal(change.baselineRank()) + " to " + Phrases.ordinal(change.rank());
    }
}
