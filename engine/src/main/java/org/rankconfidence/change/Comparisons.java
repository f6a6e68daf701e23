package org.rankconfidence.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rankconfidence.Best;
import org.rankconfidence.ComparisonGroup;
import org.rankconfidence.ComparisonResult;
import org.rankconfidence.Criterion;
import org.rankconfidence.RankOptions;
import org.rankconfidence.RankingException;
import org.rankconfidence.Reading;
import org.rankconfidence.Warning;
import org.rankconfidence.average.Recoding;
import org.rankconfidence.input.Input;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.rankings.NameOrder;
import org.rankconfidence.rankings.Samples;
import org.rankconfidence.work.Job;
import org.rankconfidence.work.Warnings;
import org.rankconfidence.work.Words;

/** Compares each group with the baseline, question by question: by an average, or else by average position. */
public final class Comparisons {
    private final String baseline;
    private final RankOptions options;
    private final Warnings warnings;

    private Comparisons(String baseline, RankOptions options, Warnings warnings) {
        this.baseline = baseline;
        this.options = options;
        this.warnings = warnings;
    }

    /** The options to read the table with. Wins and strength have no test of change, so position stands for them. */
    public static RankOptions settled(RankOptions given) {
        return given.hasCriterion() && !given.criterion().isAverage() ? given.withCriterion(Criterion.CPDP) : given;
    }

    /**
     * Where all questions are compared, one that cannot be gets a warning and does not stop the others.
     *
     * @param check refuses a question that the criterion does not suit
     * @param forMeans reads the same table for the mean, where that is needed to check a change of position
     */
    public static ComparisonResult of(
            Input input,
            Consumer<Input.Part> check,
            Function<Job, Input> forMeans,
            RankOptions given,
            Warnings warnings,
            Job job) {
        Reading reading = input.reading();
        List<Input.Part> parts = input.parts();
        RankOptions options = given.withCriterion(parts.isEmpty() ? Criterion.CPDP : criterion(parts.get(0), given));
        List<String> values = groupValues(parts);
        if (values.isEmpty()) {
            return new ComparisonResult(reading.options(), options, "", List.of(), warnings.toList(), reading);
        }
        String baseline = GroupChoices.baseline(
                values, reading.options().groupColumn().orElseThrow(), given, warnings, job.wording());
        List<ComparisonGroup> compared = new Comparisons(baseline, given, warnings).all(parts, check, job.part(0, 0.8));
        if (AverageCheck.isNeeded(compared, reading.options())) {
            AverageCheck.warn(
                    compared,
                    byMean(input, forMeans, baseline, given, job.part(0.8, 1, "Comparing averages")),
                    warnings,
                    job.wording());
        }
        job.progress(1);
        return new ComparisonResult(reading.options(), options, baseline, compared, warnings.toList(), reading);
    }

    private static List<ComparisonGroup> byMean(
            Input input, Function<Job, Input> forMeans, String baseline, RankOptions given, Job job) {
        try {
            List<Input.Part> parts = (input.rankings().isEmpty() ? input : forMeans.apply(job.part(0, 0.5))).parts();
            return new Comparisons(baseline, given.withCriterion(Criterion.MEAN), new Warnings())
                    .all(parts, part -> {}, job.part(0.5, 1));
        } catch (RankingException noAverage) {
            // Values that have no average, such as infinite ones, still have positions.
            return List.of();
        }
    }

    private static Criterion criterion(Input.Part part, RankOptions options) {
        if (!part.scores().isEmpty()) {
            return Criterion.MEAN;
        }
        Criterion ranking = options.criterionFor(part.reading());
        return ranking.isAverage() ? ranking : Criterion.CPDP;
    }

    private static Stream<Group<?>> groups(Input.Part part) {
        return Stream.<List<? extends Group<?>>>of(part.rankings(), part.samples(), part.scores())
                .flatMap(List::stream);
    }

    private static List<String> groupValues(List<Input.Part> parts) {
        return parts.stream()
                .flatMap(Comparisons::groups)
                .map(group -> group.key().get(0))
                .distinct()
                .sorted(NameOrder::compare)
                .toList();
    }

    private List<ComparisonGroup> all(List<Input.Part> parts, Consumer<Input.Part> check, Job job) {
        List<RankingException> refusals = new ArrayList<>();
        List<ComparisonGroup> compared = new ArrayList<>();
        for (int at = 0; at < parts.size(); at++) {
            Input.Part part = parts.get(at);
            try {
                check.accept(part);
                compared.addAll(question(part, job.part((double) at / parts.size(), (at + 1.0) / parts.size())));
            } catch (RankingException refusal) {
                refusals.add(refusal);
                if (refusals.size() == parts.size()) {
                    throw refusals.get(0);
                }
                notCompared(part, String.valueOf(refusal.getMessage()));
            }
        }
        return compared;
    }

    private List<ComparisonGroup> question(Input.Part part, Job job) {
        Criterion criterion = criterion(part, options);
        if (!part.scores().isEmpty()) {
            Best best = part.reading().options().best();
            return against(part, part.scores(), group -> StatedSide.cohort(group, best, job.wording()), best, job);
        }
        if (part.samples().isEmpty()) {
            return against(part, part.rankings(), RankedSide::cohort, Best.LOWEST, job);
        }
        List<Group<Samples>> recoded = Recoding.apply(part.samples(), criterion, part.reading(), job.wording());
        Best best = criterion.isAverage() ? recoded.get(0).data().origin().best() : Best.LOWEST;
        return against(part, recoded, group -> SampledSide.cohort(group, criterion), best, job);
    }

    private <T, S extends Side<S>> List<ComparisonGroup> against(
            Input.Part part, List<Group<T>> groups, Function<Group<T>, Cohort<S>> asCohort, Best best, Job job) {
        List<Cohort<S>> others = new ArrayList<>(groups.stream().map(asCohort).toList());
        Optional<Cohort<S>> first =
                others.stream().filter(group -> group.value().equals(baseline)).findAny();
        if (first.isEmpty() || others.size() == 1) {
            notCompared(
                    part,
                    (first.isEmpty() ? "The baseline " + Words.quote(baseline) + " has no" : "Only the baseline has")
                            + " answers to it that can be ranked.");
            return List.of();
        }
        others.removeIf(group -> group.value().equals(baseline));
        Comparison.Terms terms =
                new Comparison.Terms(criterion(part, options), part.reading().measure(), best, options.confidence());
        return Comparison.of(first.get(), others, terms, warnings, job);
    }

    private void notCompared(Input.Part part, String reason) {
        groups(part)
                .findFirst()
                .ifPresent(group -> warnings.add(new Warning(
                        Warning.Kind.QUESTION_NOT_RANKED,
                        "The question "
                                + Words.quote(group.key().get(group.key().size() - 1)) + " is not compared. "
                                + reason)));
    }
}
