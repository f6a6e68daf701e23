package org.rankconfidence.change;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.Wording;
import org.rankconfidence.estimate.PairShares;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.report.DataWarnings;
import org.rankconfidence.report.UnitWords;
import org.rankconfidence.work.Job;
import org.rankconfidence.work.Warnings;
import org.rankconfidence.work.Words;

/** Says what a comparison left out, and where it cannot tell. */
final class ChangeWarnings {
    private static final int MOST_NAMED = 20;

    private final Group<Rankings> baseline;
    private final double confidence;
    private final Warnings warnings;
    private final Wording wording;
    private final Set<Warning.Kind> saidOfBaseline = EnumSet.noneOf(Warning.Kind.class);

    ChangeWarnings(Group<Rankings> baseline, double confidence, Warnings warnings, Wording wording) {
        this.baseline = baseline;
        this.confidence = confidence;
        this.warnings = warnings;
        this.wording = wording;
    }

    private String theBaseline() {
        return "the baseline " + Words.quote(baseline.name());
    }

    /** Groups share a warning only where it names the same entities. */
    private void notCompared(String group, String finding, List<String> names, String advice) {
        if (!names.isEmpty()) {
            String message = finding + " " + Words.list(names, MOST_NAMED) + ", so "
                    + (names.size() == 1 ? "it is" : "they are") + " left out of this comparison. " + advice;
            warnings.add(group, message, new Warning(Warning.Kind.ENTITY_NOT_COMPARED, message));
        }
    }

    void leftOut(String group, List<String> onlyBefore, List<String> onlyAfter) {
        String advice = "Ranks are among the entities that both rated. If a name changed, make it the same in both.";
        notCompared(group, "Only " + theBaseline() + " rated", onlyBefore, advice);
        notCompared(group, "Nobody in " + theBaseline() + " rated", onlyAfter, advice);
    }

    void unrated(String group, List<String> names) {
        notCompared(
                group,
                "Neither this group nor " + theBaseline() + " rated",
                names,
                "If that is unexpected, check the blanks in the table.");
    }

    void nothingInCommon(Group<Rankings> group, List<String> common) {
        warnings.add(
                group.name(),
                "nothing in common",
                new Warning(
                        Warning.Kind.GROUP_NOT_RANKED,
                        "It shares " + (common.isEmpty() ? "no entity" : "only " + Words.list(common)) + " with "
                                + theBaseline() + ", so the two cannot be compared. It rated "
                                + Words.list(group.data().entities()) + ", and the baseline "
                                + Words.list(baseline.data().entities())
                                + ". Give the entities the same names in both, or check "
                                + wording.name(Setting.GROUP) + "."));
    }

    void about(String group, Side side, Job job) {
        check(side, warning -> warnings.add(group, warning), job);
    }

    /** The baseline is in every comparison, and each kind of finding about it is said once. */
    void aboutBaseline(Side side, Job job) {
        check(
                side,
                warning -> {
                    if (saidOfBaseline.add(warning.kind())) {
                        warnings.add(baseline.name(), warning);
                    }
                },
                job);
    }

    private static void check(Side side, Consumer<Warning> found, Job job) {
        DataWarnings.dominantUnit(side.rankings(), found);
        if (side.rankings().isComplete()) {
            return;
        }
        PairShares pairs = side.estimator().pairs(job.part(0, 0));
        if (DataWarnings.unmetCount(pairs) > 0) {
            found.accept(new Warning(
                    Warning.Kind.UNMET_PAIRS,
                    DataWarnings.unmetSentence(side.rankings().entities(), pairs)
                            + " Such a pair counts as even, and widens the intervals of both its entities by half a"
                            + " place each way. Rankers who rate both would help."));
        }
    }

    void notPaired(String group, String name) {
        warnings.add(
                group,
                new Warning(
                        Warning.Kind.NOT_PAIRED,
                        Words.quote(name) + " has one count here and another in " + theBaseline()
                                + ", so the names cannot stand for the same people, and no answers are paired."
                                + " To pair people, give each a row of their own in both groups."));
    }

    void tooFew(String group, List<String> names, int entities, int fewest) {
        if (names.isEmpty()) {
            return;
        }
        String which = names.size() == entities ? "any entity" : Words.list(names);
        warnings.add(
                group,
                which,
                new Warning(
                        Warning.Kind.TOO_FEW_RANKERS,
                        "No change can be clear for " + which + ", however large. With " + Words.percent(confidence)
                                + " confidence, an entity needs at least "
                                + UnitWords.count(fewest, baseline.data()) + " both here and in " + theBaseline()
                                + ". Add more, or accept a lower confidence."));
    }
}
