package org.rankconfidence.engine;

import java.util.List;
import org.rankconfidence.Blanks;
import org.rankconfidence.Criterion;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputColumn;
import org.rankconfidence.Layout;
import org.rankconfidence.Measure;
import org.rankconfidence.RankOptions;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Ties;
import org.rankconfidence.ValueRange;
import org.rankconfidence.Wording;
import org.rankconfidence.change.Comparisons;
import org.rankconfidence.change.GroupChoices;
import org.rankconfidence.input.Input;
import org.rankconfidence.report.Scoring;

/** Refuses options that cannot work together. What depends on the layout is checked again once that is guessed. */
final class OptionChecks {
    private OptionChecks() {}

    static void estimate(DataOptions data, RankOptions options, Wording wording) {
        refuseScores(data, wording);
        data(data, wording);
        criterion(data, options, wording);
        refusePublishedDesign(data, options, wording);
    }

    static void intervals(DataOptions data, RankOptions options, Wording wording) {
        confidence(options, wording);
        if (options.topK() < 1) {
            throw new RankingException(wording.name(Setting.TOP_K) + " is " + options.topK()
                    + ", but it must be 1 or more. To ask about the top three, enter 3.");
        }
        data(data, wording);
        criterion(data, options, wording);
        refusePublishedDesign(data, options, wording);
    }

    static void compare(List<InputColumn> columns, DataOptions data, RankOptions options, Wording wording) {
        confidence(options, wording);
        data(data, wording);
        if (data.advantage()) {
            throw new RankingException("A comparison is by average position, which cannot allow for the first side's"
                    + " advantage. Switch off " + wording.name(Setting.ADVANTAGE) + ".");
        }
        if (options.ties() != Ties.HALF) {
            throw new RankingException("A comparison always counts ties as half, since the paper's script has no"
                    + " test of change. To compare, " + wording.choose(Ties.HALF) + ".");
        }
        if (data.groupColumn().isEmpty()) {
            throw GroupChoices.noColumn(columns, wording);
        }
        if (data.groupColumns().size() > 1) {
            throw GroupChoices.severalColumns(data.groupColumns(), wording);
        }
        criterion(data, Comparisons.settled(options), wording);
    }

    private static void data(DataOptions data, Wording wording) {
        if (data.minRankers() < 1) {
            throw new RankingException(wording.name(Setting.MIN_RANKERS) + " is " + data.minRankers()
                    + ", but it must be 1 or more. To rank every entity that has a value, enter 1.");
        }
        if (data.statedConfidence().isPresent()) {
            level(data.statedConfidence().getAsDouble(), Setting.STATED_CONFIDENCE, wording);
        }
        ValueRange range = data.range().orElse(null);
        if (range != null && !(range.low() < range.high() && Double.isFinite(range.high() - range.low()))) {
            throw new RankingException(wording.name(Setting.RANGE) + " is " + range.low() + " to " + range.high()
                    + ", but it must be two finite numbers with the lower one first, such as 1 and 5 for stars.");
        }
    }

    /** For a question that has been read. */
    static void criterion(Input.Part part, RankOptions options, Wording wording) {
        DataOptions data = part.reading().options();
        if (data.layout() == Layout.SCORES) {
            return;
        }
        Criterion criterion = options.criterionFor(part.reading());
        if (criterion.isAverage() && part.reading().measure().kind() == Measure.Kind.MIXED) {
            throw new RankingException("Each measure has a unit of its own, so they have no average. To rank by the"
                    + " order within each, " + wording.choose(Criterion.CPDP) + ".");
        }
        criterion(data, options.withCriterion(criterion), wording);
        if (criterion.isAverage() && !part.rankings().isEmpty()) {
            throw noValues(criterion, data.layout(), wording);
        }
        if (!criterion.isAverage()
                && data.layout() == Layout.CHOICES
                && !part.samples().isEmpty()) {
            throw onlyShares(criterion, wording);
        }
    }

    private static void criterion(DataOptions data, RankOptions options, Wording wording) {
        Layout layout = data.layout();
        if (layout == Layout.SCORES || (layout == Layout.AUTOMATIC && !options.hasCriterion())) {
            return;
        }
        Criterion criterion = options.criterionFor(layout);
        if (data.advantage() && criterion != Criterion.STRENGTH && layout.uses(Setting.ADVANTAGE)) {
            throw new RankingException("Only strength can allow for the first side's advantage. Switch off "
                    + wording.name(Setting.ADVANTAGE) + ", or " + wording.choose(Criterion.STRENGTH) + ".");
        }
        if (criterion.isAverage()
                && (layout == Layout.LISTS || layout == Layout.HEAD_TO_HEAD || layout == Layout.MAXDIFF)) {
            throw noValues(criterion, layout, wording);
        }
        if (criterion.isAverage()
                && data.blanks() == Blanks.LAST
                && layout != Layout.AUTOMATIC
                && layout.uses(Setting.BLANKS)) {
            throw new RankingException("A blank that is ranked last has no value, so it cannot enter an average."
                    + " To average the values that are there, " + wording.choose(Blanks.SKIP)
                    + ". To keep the blanks last, " + wording.choose(Criterion.CPDP) + ".");
        }
        if (layout == Layout.CHOICES && criterion.isAverage() && criterion != Criterion.MEAN) {
            throw onlyShares(criterion, wording);
        }
        if (layout == Layout.RATINGS || layout == Layout.TALLY) {
            refuseSharedRankers(criterion, options.ties(), wording);
        }
    }

    private static void refuseSharedRankers(Criterion criterion, Ties ties, Wording wording) {
        String lack = " needs rankers who each judged several entities, and here each entity has values of its own. ";
        if (criterion == Criterion.CTPDP || criterion == Criterion.STRENGTH) {
            throw new RankingException('"' + criterion.label() + '"' + lack + "Instead, "
                    + wording.choose(Criterion.MEAN) + " or " + wording.choose(Criterion.CPDP) + ".");
        }
        if (criterion == Criterion.CPDP && ties == Ties.PUBLISHED) {
            throw new RankingException(
                    "The paper's rule for ties" + lack + "Instead, " + wording.choose(Ties.HALF) + ".");
        }
    }

    private static RankingException noValues(Criterion criterion, Layout layout, Wording wording) {
        return new RankingException('"' + criterion.label() + "\" needs numbers or answers on a scale, and this table"
                + " only says what came ahead of what. To rank by that, "
                + wording.choose(layout == Layout.HEAD_TO_HEAD ? Criterion.STRENGTH : Criterion.CPDP) + ".");
    }

    private static RankingException onlyShares(Criterion criterion, Wording wording) {
        return new RankingException("Picks, ticks and votes only say what was chosen, so \"" + criterion.label()
                + "\" has no meaning for them. To rank by the share who chose each, " + wording.choose(Criterion.MEAN)
                + ".");
    }

    private static void refusePublishedDesign(DataOptions data, RankOptions options, Wording wording) {
        if (options.ties() == Ties.PUBLISHED
                && (data.weightColumn().isPresent() || data.clusterColumn().isPresent())) {
            throw Scoring.publishedTiesRefused(wording);
        }
    }

    private static void confidence(RankOptions options, Wording wording) {
        level(options.confidence(), Setting.CONFIDENCE, wording);
    }

    private static void level(double level, Setting setting, Wording wording) {
        if (!(level > 0 && level < 1)) {
            throw new RankingException(wording.name(setting) + " is " + level
                    + ", but it must lie between 0 and 1, without either end. For 95%, enter 0.95.");
        }
    }

    static void refuseScores(DataOptions data, Wording wording) {
        if (data.layout() == Layout.SCORES) {
            throw new RankingException(
                    "A table of scores holds no rankers' judgements, so there is nothing to estimate. Give it to "
                            + (wording == Wording.DIALOG ? "the Worst-Best Rank CI node" : "the intervals command")
                            + ", or change "
                            + wording.name(Setting.LAYOUT) + ".");
        }
    }
}
