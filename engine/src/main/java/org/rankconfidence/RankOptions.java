package org.rankconfidence;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How to rank. An immutable value: each {@code with} method returns a copy. The estimator uses criterion and ties only,
 * and a comparison uses the baseline, the confidence, and the criterion where that is an average.
 */
public final class RankOptions {
    private final SettingValues values;
    private final boolean earliestBaseline;

    private RankOptions(SettingValues values, boolean earliestBaseline) {
        this.values = values;
        this.earliestBaseline = earliestBaseline;
    }

    public static RankOptions defaults() {
        return new RankOptions(
                SettingValues.of(Map.of(
                        Setting.TIES,
                        Ties.HALF,
                        Setting.METHOD,
                        Method.WORST_BEST,
                        Setting.CONFIDENCE,
                        0.95,
                        Setting.TOP_K,
                        3)),
                false);
    }

    /** What the score measures. Where it was not set, see {@link #criterionFor}. */
    public Criterion criterion() {
        return values.get(Setting.CRITERION, Criterion.class).orElse(Criterion.CPDP);
    }

    /** The criterion that was set; else strength for games, the mean for separate samples, and CPDP for the rest. */
    public Criterion criterionFor(Layout layout) {
        if (hasCriterion()) {
            return criterion();
        }
        return layout == Layout.HEAD_TO_HEAD
                ? Criterion.STRENGTH
                : layout.holdsSeparateSamples() ? Criterion.MEAN : Criterion.CPDP;
    }

    /** The same for a table that has been read. Counts of promoters and detractors are ranked by NPS. */
    public Criterion criterionFor(Reading reading) {
        return !hasCriterion() && reading.measure().kind() == Measure.Kind.NET_PROMOTER
                ? Criterion.NPS
                : criterionFor(reading.options().layout());
    }

    /** Whether the criterion was set, and is not left to the table. */
    public boolean hasCriterion() {
        return values.has(Setting.CRITERION);
    }

    public RankOptions withCriterion(Criterion criterion) {
        return with(Setting.CRITERION, Objects.requireNonNull(criterion));
    }

    /** How level and unmet pairs count. */
    public Ties ties() {
        return values.get(Setting.TIES, Ties.class).orElseThrow();
    }

    public RankOptions withTies(Ties ties) {
        return with(Setting.TIES, Objects.requireNonNull(ties));
    }

    /** How intervals are formed. */
    public Method method() {
        return values.get(Setting.METHOD, Method.class).orElseThrow();
    }

    public RankOptions withMethod(Method method) {
        return with(Setting.METHOD, Objects.requireNonNull(method));
    }

    /** The confidence level, strictly between 0 and 1. */
    public double confidence() {
        return values.get(Setting.CONFIDENCE, Double.class).orElseThrow();
    }

    public RankOptions withConfidence(double confidence) {
        return with(Setting.CONFIDENCE, confidence);
    }

    /** The number of leading places that the {@code Top k} column asks about. */
    public int topK() {
        return values.get(Setting.TOP_K, Integer.class).orElseThrow();
    }

    public RankOptions withTopK(int topK) {
        return with(Setting.TOP_K, topK);
    }

    /** The group that the others are compared with. When empty, the first by name that is not blank. */
    public Optional<String> baseline() {
        return values.get(Setting.BASELINE, String.class);
    }

    public RankOptions withBaseline(@Nullable String group) {
        return with(Setting.BASELINE, group);
    }

    /** Whether, where no baseline is named and the groups are periods or numbered waves, it is the earliest. */
    public boolean earliestBaseline() {
        return earliestBaseline;
    }

    public RankOptions withEarliestBaseline(boolean earliest) {
        return new RankOptions(values, earliest);
    }

    /** Whether the Intervals table ends in the columns {@code Average} and {@code Letters}. */
    public boolean details() {
        return values.has(Setting.DETAILS);
    }

    public RankOptions withDetails(boolean details) {
        return with(Setting.DETAILS, details ? true : null);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RankOptions options
                && values.equals(options.values)
                && earliestBaseline == options.earliestBaseline;
    }

    @Override
    public int hashCode() {
        return Objects.hash(values, earliestBaseline);
    }

    @Override
    public String toString() {
        return "RankOptions" + values + (earliestBaseline ? " with the earliest baseline" : "");
    }

    private RankOptions with(Setting setting, @Nullable Object value) {
        return new RankOptions(values.with(setting, value), earliestBaseline);
    }
}
