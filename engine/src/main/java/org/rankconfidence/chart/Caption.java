package org.rankconfidence.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.rankconfidence.Criterion;
import org.rankconfidence.DataOptions;
import org.rankconfidence.Evidence;
import org.rankconfidence.GroupContext;
import org.rankconfidence.Layout;
import org.rankconfidence.Measure;
import org.rankconfidence.RankOptions;
import org.rankconfidence.Reading;
import org.rankconfidence.Setting;
import org.rankconfidence.Ties;
import org.rankconfidence.work.Words;

/** Says how a table was read and ranked, so that a picture can travel without its workflow. */
record Caption(DataOptions data, RankOptions options, Reading reading) {
    /** That of one group, whose question may have a reading and a criterion of its own. */
    Caption of(GroupContext context) {
        GroupContext known = context.orElse(reading, options, List.of());
        return new Caption(
                known.reading().equals(reading) ? data : known.reading().options(),
                options.withCriterion(known.criterion()),
                known.reading());
    }

    Measure measure() {
        return reading.measure();
    }

    Criterion criterion() {
        return options.criterion();
    }

    /** Whether the scores are in the table's units, and not positions. */
    boolean hasOwnUnits() {
        return criterion().isAverage() || data.layout() == Layout.SCORES;
    }

    /** Empty for a result that was built by hand. */
    String readAs() {
        String summary = Labels.message(reading.summary());
        return summary.isEmpty()
                ? ""
                : "Read as: " + summary + (summary.endsWith(".") || summary.endsWith("?") ? "" : ".");
    }

    /** Gives the evidence unless the reading does. */
    String ranking(Optional<Evidence> evidence) {
        boolean scores = data.layout() == Layout.SCORES;
        List<String> parts = new ArrayList<>();
        parts.add("Ranked by "
                + (scores ? statedScores() : criterionInWords())
                + evidence.map(Words::evidence)
                        .filter(words -> !reading.summary().contains(" " + words))
                        .map(words -> ", from " + words)
                        .orElse(""));
        if (reading.summary().isEmpty()) {
            direction().ifPresent(parts::add);
        }
        if (data.layout().uses(Setting.BLANKS)) {
            parts.add("blanks mean " + lowerCase(data.blanks().label()));
        }
        if (data.layout() == Layout.MAXDIFF) {
            parts.add("a task puts its most liked first, its least liked last and the rest level");
        }
        if (!scores && options.ties() == Ties.PUBLISHED) {
            parts.add("ties count as published");
        }
        return String.join("; ", parts) + ".";
    }

    /** What the score in an entity's details means. */
    String score(Source source) {
        if (data.layout() == Layout.SCORES) {
            return "The scores are those of the input table.";
        }
        String meaning =
                switch (criterion()) {
                    case CPDP ->
                        data.layout().holdsSeparateSamples()
                                ? "The score is an entity's average position if one value of each were drawn at random"
                                : "The score is an entity's average position, allowing for blanks";
                    case CTPDP -> "The score is 1 plus the number of opponents that a majority puts ahead of an entity";
                    case STRENGTH -> "The score is an entity's expected position if it met all the others";
                    case MEAN, TOP_BOX, TOP_TWO, NPS -> "";
                };
        return meaning.isEmpty()
                ? ""
                : meaning + ", so lower is better. Its standard error says how much it would vary with other "
                        + source.many() + ".";
    }

    private String statedScores() {
        boolean derived = Stream.of(Setting.DEVIATION, Setting.MARGIN, Setting.LOW, Setting.RANGE)
                .anyMatch(data::isChosen);
        return derived
                ? "the given scores, with standard errors worked out from the table"
                : "the given scores and standard errors";
    }

    private String criterionInWords() {
        if (criterion() == Criterion.MEAN && measure().kind() == Measure.Kind.SHARE) {
            return "share";
        }
        return (criterion() == Criterion.NPS
                        ? criterion().label()
                        : lowerCase(criterion().label()))
                + (options.criterion() == Criterion.STRENGTH ? ", which allows for the opponents that each met" : "");
    }

    /** The reading's summary says this where there is one. */
    private Optional<String> direction() {
        String end = lowerCase(data.best().label());
        return switch (data.layout()) {
            case HEAD_TO_HEAD, MAXDIFF -> Optional.empty();
            case SCORES -> Optional.of("the " + end + " score is best");
            case LISTS -> Optional.of("the first in a list is best");
            default ->
                Optional.of(
                        data.scale().isEmpty()
                                ? "the " + end + " value is best"
                                : "“" + Labels.inSentence(data.scale().get(0)) + "” is the best answer");
        };
    }

    private static String lowerCase(String label) {
        return label.substring(0, 1).toLowerCase(Locale.ROOT) + label.substring(1);
    }
}
