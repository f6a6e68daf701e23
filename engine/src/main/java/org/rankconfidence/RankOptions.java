package org.rankconfidence;

import java.util.Objects;
import java.util.function.Consumer;

/** How to rank. Immutable: each {@code with} method returns a copy. The estimator uses criterion and ties only. */
public final class RankOptions {
    private final Values values;

    private RankOptions(Values values) {
        this.values = values;
    }

    public static RankOptions defaults() {
        return new RankOptions(new Values());
    }

    /** What the score measures. */
    public Criterion criterion() {
        return values.criterion;
    }

    public RankOptions withCriterion(Criterion criterion) {
        return with(copy -> copy.criterion = Objects.requireNonNull(criterion));
    }

    /** How level and unmet pairs count. */
    public Ties ties() {
        return values.ties;
    }

    public RankOptions withTies(Ties ties) {
        return with(copy -> copy.ties = Objects.requireNonNull(ties));
    }

    /** How intervals are formed. */
    public Method method() {
        return values.method;
    }

    public RankOptions withMethod(Method method) {
        return with(copy -> copy.method = Objects.requireNonNull(method));
    }

    /** The confidence level, strictly between 0 and 1. */
    public double confidence() {
        return values.confidence;
    }

    public RankOptions withConfidence(double confidence) {
        return with(copy -> copy.confidence = confidence);
    }

    /** The number of leading places that the {@code Top k} column asks about. */
    public int topK() {
        return values.topK;
    }

    public RankOptions withTopK(int topK) {
        return with(copy -> copy.topK = topK);
    }

    private RankOptions with(Consumer<Values> change) {
        Values copy = new Values();
        copy.criterion = values.criterion;
        copy.ties = values.ties;
        copy.method = values.method;
        copy.confidence = values.confidence;
        copy.topK = values.topK;
        change.accept(copy);
        return new RankOptions(copy);
    }

    private static final class Values {
        private Criterion criterion = Criterion.CPDP;
        private Ties ties = Ties.HALF;
        private Method method = Method.WORST_BEST;
        private double confidence = 0.95;
        private int topK = 3;
    }
}
