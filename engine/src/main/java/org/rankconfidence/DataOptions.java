package org.rankconfidence;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How to read the input table. An immutable value: each {@code with} method returns a copy. */
public final class DataOptions {
    /** The name of the group of rows that have no value in the group column. */
    public static final String BLANK_GROUP = "(blank)";

    /** The settings that name one column. */
    public static final List<Setting> ROLES = Stream.of(Setting.values())
            .filter(setting -> setting.kind() == Setting.Kind.COLUMN)
            .toList();

    private final SettingValues values;

    private DataOptions(SettingValues values) {
        this.values = values;
    }

    /** One column per ranker, with the lowest value best. */
    public static DataOptions defaults() {
        return new DataOptions(SettingValues.of(Map.of(
                Setting.LAYOUT, Layout.RANKER_COLUMNS, Setting.BLANKS, Blanks.SKIP, Setting.REPEATS, Repeats.REFUSE)));
    }

    /** Whatever is not set is guessed from the table, as in a new node. */
    public static DataOptions automatic() {
        return defaults().withLayout(Layout.AUTOMATIC);
    }

    /** Whether a setting holds a value that was given, and not its default or <i>automatic</i>. */
    public boolean isChosen(Setting setting) {
        return switch (setting) {
            case LAYOUT -> layout() != Layout.AUTOMATIC;
            case BEST -> values.has(setting) && best() != Best.AUTOMATIC;
            case BLANKS -> blanks() != Blanks.SKIP;
            case REPEATS -> repeats() != Repeats.REFUSE;
            default -> values.has(setting);
        };
    }

    /** What one row is. */
    public Layout layout() {
        return values.get(Setting.LAYOUT, Layout.class).orElse(Layout.RANKER_COLUMNS);
    }

    public DataOptions withLayout(Layout layout) {
        return with(Setting.LAYOUT, Objects.requireNonNull(layout));
    }

    /** The column in one of the {@link #ROLES}. */
    public Optional<String> column(Setting role) {
        return values.texts(requireRole(role)).stream().findFirst();
    }

    public DataOptions withColumn(Setting role, @Nullable String name) {
        return new DataOptions(values.withTexts(requireRole(role), name == null ? List.of() : List.of(name)));
    }

    /** The column of entity names. When empty, the engine picks one. */
    public Optional<String> entityColumn() {
        return column(Setting.ENTITY);
    }

    public DataOptions withEntityColumn(@Nullable String name) {
        return withColumn(Setting.ENTITY, name);
    }

    /** The column of ranker names. When empty, the engine picks one, or names rankers by their rows. */
    public Optional<String> rankerColumn() {
        return column(Setting.RANKER);
    }

    public DataOptions withRankerColumn(@Nullable String name) {
        return withColumn(Setting.RANKER, name);
    }

    /** The column of values in {@link Layout#LONG}, or of scores in {@link Layout#SCORES}. */
    public Optional<String> valueColumn() {
        return column(Setting.VALUE);
    }

    public DataOptions withValueColumn(@Nullable String name) {
        return withColumn(Setting.VALUE, name);
    }

    /** The column of standard errors in {@link Layout#SCORES}. */
    public Optional<String> standardErrorColumn() {
        return column(Setting.STANDARD_ERROR);
    }

    public DataOptions withStandardErrorColumn(@Nullable String name) {
        return withColumn(Setting.STANDARD_ERROR, name);
    }

    /** The column that says how many rankers a row stands for. */
    public Optional<String> countColumn() {
        return column(Setting.COUNT);
    }

    public DataOptions withCountColumn(@Nullable String name) {
        return withColumn(Setting.COUNT, name);
    }

    /** The column whose values are each ranked alone, or the first of several. It is never guessed. */
    public Optional<String> groupColumn() {
        return column(Setting.GROUP);
    }

    public DataOptions withGroupColumn(@Nullable String name) {
        return withColumn(Setting.GROUP, name);
    }

    /** All the group columns. Each combination of their values is ranked alone. */
    public List<String> groupColumns() {
        return values.texts(Setting.GROUP);
    }

    public DataOptions withGroupColumns(List<String> names) {
        return new DataOptions(values.withTexts(Setting.GROUP, names));
    }

    /** The column of survey weights, or their row where each column is a ranker. It is never guessed. */
    public Optional<String> weightColumn() {
        return column(Setting.WEIGHT);
    }

    public DataOptions withWeightColumn(@Nullable String name) {
        return withColumn(Setting.WEIGHT, name);
    }

    /** The column that says which rankers belong together, as jurors do in a jury. It is never guessed. */
    public Optional<String> clusterColumn() {
        return column(Setting.CLUSTER);
    }

    public DataOptions withClusterColumn(@Nullable String name) {
        return withColumn(Setting.CLUSTER, name);
    }

    /** The column of the first entity in {@link Layout#HEAD_TO_HEAD}. */
    public Optional<String> firstColumn() {
        return column(Setting.FIRST);
    }

    public DataOptions withFirstColumn(@Nullable String name) {
        return withColumn(Setting.FIRST, name);
    }

    /** The column of the second entity in {@link Layout#HEAD_TO_HEAD}. */
    public Optional<String> secondColumn() {
        return column(Setting.SECOND);
    }

    public DataOptions withSecondColumn(@Nullable String name) {
        return withColumn(Setting.SECOND, name);
    }

    /** The column that says which of the two won. */
    public Optional<String> winnerColumn() {
        return column(Setting.WINNER);
    }

    public DataOptions withWinnerColumn(@Nullable String name) {
        return withColumn(Setting.WINNER, name);
    }

    /** The column of the first entity's score. */
    public Optional<String> firstScoreColumn() {
        return column(Setting.FIRST_SCORE);
    }

    public DataOptions withFirstScoreColumn(@Nullable String name) {
        return withColumn(Setting.FIRST_SCORE, name);
    }

    /** The column of the second entity's score. */
    public Optional<String> secondScoreColumn() {
        return column(Setting.SECOND_SCORE);
    }

    public DataOptions withSecondScoreColumn(@Nullable String name) {
        return withColumn(Setting.SECOND_SCORE, name);
    }

    /** The column of the most liked entity in {@link Layout#MAXDIFF}, or of its flag. */
    public Optional<String> mostColumn() {
        return column(Setting.MOST);
    }

    public DataOptions withMostColumn(@Nullable String name) {
        return withColumn(Setting.MOST, name);
    }

    /** The column of the least liked entity in {@link Layout#MAXDIFF}, or of its flag. */
    public Optional<String> leastColumn() {
        return column(Setting.LEAST);
    }

    public DataOptions withLeastColumn(@Nullable String name) {
        return withColumn(Setting.LEAST, name);
    }

    /** The column that tells one ranker's MaxDiff tasks apart, where a row is one shown entity. */
    public Optional<String> taskColumn() {
        return column(Setting.TASK);
    }

    public DataOptions withTaskColumn(@Nullable String name) {
        return withColumn(Setting.TASK, name);
    }

    /**
     * The columns that hold values, lists or shown entities: names, or patterns with {@code *} where no column has that
     * very name. When empty, all suitable columns with no other role.
     */
    public List<String> columns() {
        return values.texts(Setting.COLUMNS);
    }

    public DataOptions withColumns(List<String> columns) {
        return new DataOptions(values.withTexts(Setting.COLUMNS, columns));
    }

    /** Picks one {@link Proposal}: its title, part of that, or a question's code. */
    public Optional<String> question() {
        return values.get(Setting.QUESTION, String.class);
    }

    public DataOptions withQuestion(@Nullable String question) {
        return with(Setting.QUESTION, question);
    }

    /**
     * Which end of the numbers is best. Scales and lists always run from best to worst. Unless it is set, it is
     * automatic under the automatic, head-to-head and MaxDiff layouts, and the lowest under the others.
     */
    public Best best() {
        return values.get(Setting.BEST, Best.class).orElse(layout().hasFixedDefaults() ? Best.LOWEST : Best.AUTOMATIC);
    }

    public DataOptions withBest(Best best) {
        return with(Setting.BEST, Objects.requireNonNull(best));
    }

    /** How headers become entity names. Unless it is set, they are short under the automatic layout only. */
    public EntityNames names() {
        return values.get(Setting.NAMES, EntityNames.class)
                .orElse(layout().hasFixedDefaults() ? EntityNames.FULL : EntityNames.SHORT);
    }

    public DataOptions withNames(EntityNames names) {
        return with(Setting.NAMES, Objects.requireNonNull(names));
    }

    /** What a blank means. */
    public Blanks blanks() {
        return values.get(Setting.BLANKS, Blanks.class).orElse(Blanks.SKIP);
    }

    public DataOptions withBlanks(Blanks blanks) {
        return with(Setting.BLANKS, Objects.requireNonNull(blanks));
    }

    /** What to do where one ranker gives one entity several values. */
    public Repeats repeats() {
        return values.get(Setting.REPEATS, Repeats.class).orElse(Repeats.REFUSE);
    }

    public DataOptions withRepeats(Repeats repeats) {
        return with(Setting.REPEATS, Objects.requireNonNull(repeats));
    }

    /** Text answers from best to worst. When empty, values are numbers, or answers that the engine knows. */
    public List<String> scale() {
        return values.texts(Setting.SCALE);
    }

    public DataOptions withScale(List<String> scale) {
        return new DataOptions(values.withTexts(Setting.SCALE, scale));
    }

    /** Further values that mean blank. */
    public List<String> notRated() {
        return values.texts(Setting.NOT_RATED);
    }

    public DataOptions withNotRated(List<String> notRated) {
        return new DataOptions(values.withTexts(Setting.NOT_RATED, notRated));
    }

    /** Whether every question of a survey, or every measure, is ranked as a group of its own. */
    public boolean allQuestions() {
        return values.has(Setting.ALL_QUESTIONS);
    }

    public DataOptions withAllQuestions(boolean all) {
        return with(Setting.ALL_QUESTIONS, all ? true : null);
    }

    /** Whether strengths allow for an advantage of each game's first side, such as the home team. */
    public boolean advantage() {
        return values.has(Setting.ADVANTAGE);
    }

    public DataOptions withAdvantage(boolean advantage) {
        return with(Setting.ADVANTAGE, advantage ? true : null);
    }

    /** The rankers, such as a scorecard's measures, whose best end is not that of {@link #best}. */
    public List<String> reverse() {
        return values.texts(Setting.REVERSE);
    }

    public DataOptions withReverse(List<String> rankers) {
        return new DataOptions(values.withTexts(Setting.REVERSE, rankers));
    }

    /** Further values that mean behind all others, as "DNF" does. */
    public List<String> last() {
        return values.texts(Setting.LAST);
    }

    public DataOptions withLast(List<String> last) {
        return new DataOptions(values.withTexts(Setting.LAST, last));
    }

    /** An entity with fewer rankers than this is listed without a rank. */
    public int minRankers() {
        return values.get(Setting.MIN_RANKERS, Integer.class).orElse(1);
    }

    public DataOptions withMinRankers(int fewest) {
        return with(Setting.MIN_RANKERS, fewest == 1 ? null : fewest);
    }

    public Periods periods() {
        return values.get(Setting.PERIODS, Periods.class).orElse(Periods.AUTOMATIC);
    }

    public DataOptions withPeriods(Periods periods) {
        return with(Setting.PERIODS, Objects.requireNonNull(periods) == Periods.AUTOMATIC ? null : periods);
    }

    /** The level of the table's own margins or bounds. When empty, that in their header, or else 95%. */
    public OptionalDouble statedConfidence() {
        return values.get(Setting.STATED_CONFIDENCE, Double.class).stream()
                .mapToDouble(level -> level)
                .findAny();
    }

    public DataOptions withStatedConfidence(@Nullable Double level) {
        return with(Setting.STATED_CONFIDENCE, level);
    }

    /** The ends of the scale, where a table has averages and counts alone. */
    public Optional<ValueRange> range() {
        return values.get(Setting.RANGE, ValueRange.class);
    }

    public DataOptions withRange(@Nullable ValueRange range) {
        return with(Setting.RANGE, range);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DataOptions options && values.equals(options.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return "DataOptions" + values;
    }

    private DataOptions with(Setting setting, @Nullable Object value) {
        return new DataOptions(values.with(setting, value));
    }

    private static Setting requireRole(Setting setting) {
        if (!ROLES.contains(setting)) {
            throw new IllegalArgumentException(setting + " does not name a column.");
        }
        return setting;
    }
}
