package org.rankconfidence;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to read the input table. Immutable: each {@code with} method returns a copy. */
public final class DataOptions {
    /** The name of the group of rows that have no value in the group column. */
    public static final String BLANK_GROUP = "(blank)";

    private final Values values;

    private DataOptions(Values values) {
        this.values = values;
    }

    public static DataOptions defaults() {
        return new DataOptions(new Values());
    }

    /** What one row is. */
    public Layout layout() {
        return values.layout;
    }

    public DataOptions withLayout(Layout layout) {
        return with(copy -> copy.layout = Objects.requireNonNull(layout));
    }

    /** The column of entity names. When empty, the engine picks one. */
    public Optional<String> entityColumn() {
        return Optional.ofNullable(values.entityColumn);
    }

    public DataOptions withEntityColumn(@Nullable String name) {
        return with(copy -> copy.entityColumn = name);
    }

    /** The column of ranker names. When empty, the engine picks one by its name, or names rankers by their rows. */
    public Optional<String> rankerColumn() {
        return Optional.ofNullable(values.rankerColumn);
    }

    public DataOptions withRankerColumn(@Nullable String name) {
        return with(copy -> copy.rankerColumn = name);
    }

    /** The column of values in {@link Layout#LONG}, or of scores in {@link Layout#SCORES}. */
    public Optional<String> valueColumn() {
        return Optional.ofNullable(values.valueColumn);
    }

    public DataOptions withValueColumn(@Nullable String name) {
        return with(copy -> copy.valueColumn = name);
    }

    /** The column of standard errors in {@link Layout#SCORES}. */
    public Optional<String> standardErrorColumn() {
        return Optional.ofNullable(values.standardErrorColumn);
    }

    public DataOptions withStandardErrorColumn(@Nullable String name) {
        return with(copy -> copy.standardErrorColumn = name);
    }

    /** The column that says how many rankers a row stands for. */
    public Optional<String> countColumn() {
        return Optional.ofNullable(values.countColumn);
    }

    public DataOptions withCountColumn(@Nullable String name) {
        return with(copy -> copy.countColumn = name);
    }

    /** The column whose values are each ranked alone. */
    public Optional<String> groupColumn() {
        return Optional.ofNullable(values.groupColumn);
    }

    public DataOptions withGroupColumn(@Nullable String name) {
        return with(copy -> copy.groupColumn = name);
    }

    /** The columns that hold values or lists. When empty, all suitable columns with no other role. */
    public List<String> columns() {
        return values.columns;
    }

    public DataOptions withColumns(List<String> columns) {
        return with(copy -> copy.columns = List.copyOf(columns));
    }

    /** Which end of the numbers is best. Scales and lists always run from best to worst. */
    public Best best() {
        return values.best;
    }

    public DataOptions withBest(Best best) {
        return with(copy -> copy.best = Objects.requireNonNull(best));
    }

    /** What a blank means. */
    public Blanks blanks() {
        return values.blanks;
    }

    public DataOptions withBlanks(Blanks blanks) {
        return with(copy -> copy.blanks = Objects.requireNonNull(blanks));
    }

    /** Text answers from best to worst. When empty, values are numbers. */
    public List<String> scale() {
        return values.scale;
    }

    public DataOptions withScale(List<String> scale) {
        return with(copy -> copy.scale = List.copyOf(scale));
    }

    /** Further values that mean blank. */
    public List<String> notRated() {
        return values.notRated;
    }

    public DataOptions withNotRated(List<String> notRated) {
        return with(copy -> copy.notRated = List.copyOf(notRated));
    }

    private DataOptions with(Consumer<Values> change) {
        Values copy = new Values();
        copy.layout = values.layout;
        copy.entityColumn = values.entityColumn;
        copy.rankerColumn = values.rankerColumn;
        copy.valueColumn = values.valueColumn;
        copy.standardErrorColumn = values.standardErrorColumn;
        copy.countColumn = values.countColumn;
        copy.groupColumn = values.groupColumn;
        copy.columns = values.columns;
        copy.best = values.best;
        copy.blanks = values.blanks;
        copy.scale = values.scale;
        copy.notRated = values.notRated;
        change.accept(copy);
        return new DataOptions(copy);
    }

    private static final class Values {
        private Layout layout = Layout.RANKER_COLUMNS;
        private @Nullable String entityColumn;
        private @Nullable String rankerColumn;
        private @Nullable String valueColumn;
        private @Nullable String standardErrorColumn;
        private @Nullable String countColumn;
        private @Nullable String groupColumn;
        private List<String> columns = List.of();
        private Best best = Best.LOWEST;
        private Blanks blanks = Blanks.SKIP;
        private List<String> scale = List.of();
        private List<String> notRated = List.of();
    }
}
