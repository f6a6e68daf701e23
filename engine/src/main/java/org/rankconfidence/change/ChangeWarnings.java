package org.rankconfidence.change;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.Wording;
import org.rankconfidence.period.CarryOver;
import org.rankconfidence.rankings.Timeline;
import org.rankconfidence.report.PeriodWords;
import org.rankconfidence.report.UnitWords;
import org.rankconfidence.work.Job;
import org.rankconfidence.work.Warnings;
import org.rankconfidence.work.Words;

/** Says what a comparison left out, and where it cannot tell. */
final class ChangeWarnings {
    private static final int MOST_NAMED = 20;

    private final Cohort<?> baseline;
    private final double confidence;
    private final Warnings warnings;
    private final Wording wording;
    private final Set<Warning.Kind> saidOfBaseline = EnumSet.noneOf(Warning.Kind.class);

    ChangeWarnings(Cohort<?> baseline, double confidence, Warnings warnings, Wording wording) {
        this.baseline = baseline;
        this.confidence = confidence;
        this.warnings = warnings;
        this.wording = wording;
    }

    private String theBaseline() {
        return "the baseline " + Words.quote(baseline.value());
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

    void unranked(String group, List<String> names) {
        notCompared(
                group,
                "This group or " + theBaseline() + " has too few values for",
                names,
                "To include more, lower " + wording.name(Setting.MIN_RANKERS) + ".");
    }

    void nothingInCommon(Cohort<?> group, List<String> common) {
        warnings.add(
                group.name(),
                "nothing in common",
                new Warning(
                        Warning.Kind.GROUP_NOT_RANKED,
                        "It shares " + (common.isEmpty() ? "no entity" : "only " + Words.list(common)) + " with "
                                + theBaseline() + ", so the two cannot be compared. It rated "
                                + Words.list(group.entities()) + ", and the baseline "
                                + Words.list(baseline.entities())
                                + ". Give the entities the same names in both, or check "
                                + wording.name(Setting.GROUP) + "."));
    }

    void about(String group, Side<?> side, Job job) {
        check(side, warning -> warnings.add(group, warning), job);
    }

    /** The baseline is in every comparison, and each kind of finding about it is said once. */
    void aboutBaseline(Side<?> side, Job job) {
        check(
                side,
                warning -> {
                    if (saidOfBaseline.add(warning.kind())) {
                        warnings.add(baseline.name(), warning);
                    }
                },
                job);
    }

    private void check(Side<?> side, Consumer<Warning> found, Job job) {
        side.check(found, job);
        side.overTime(job).flatMap(this::aboutPeriods).ifPresent(found);
    }

    /** Slow drift may be the very change that is asked about, so the intervals are not widened for it. */
    private Optional<Warning> aboutPeriods(Side.OverTime side) {
        Timeline timeline = side.timeline();
        String periods = timeline.count(timeline.periods());
        String consequence = " The intervals take them as independent, so a clear change may be a passing swing and"
                + " no lasting shift. See whether it is still there in a later group.";
        Optional<CarryOver> carryOver = CarryOver.find(side.series());
        if (carryOver.isPresent()) {
            return Optional.of(new Warning(
                    Warning.Kind.CARRY_OVER,
                    "A lead in one " + timeline.noun() + " tends to last into the next, so these " + periods
                            + " are worth about "
                            + Words.number(
                                    Math.max(1, Math.round(carryOver.get().worth())))
                            + "." + consequence));
        }
        return timeline.periods() >= PeriodWords.SHORT_SERIES
                ? Optional.empty()
                : Optional.of(new Warning(
                        Warning.Kind.SHORT_SERIES,
                        "With " + periods + ", it cannot be seen whether a lead in one " + timeline.noun()
                                + " lasts into the next." + consequence));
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
                                + UnitWords.count(fewest, baseline.evidence()) + " both here and in " + theBaseline()
                                + ". Add more, or accept a lower confidence."));
    }
}
