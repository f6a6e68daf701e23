package org.rankconfidence.guess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.table.CellText;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Notation;
import org.rankconfidence.table.Praise;
import org.rankconfidence.table.Profile;
import org.rankconfidence.table.RankPattern;
import org.rankconfidence.table.Table;
import org.rankconfidence.table.Timeline;
import org.rankconfidence.work.Limits;

/** Tells the columns of a wide table that hold judgements from those that describe its rows. */
public final class ValueColumns {
    static final int FEWEST_ROWS_TO_JUDGE = 5;
    private static final int MOST_WORDS_IN_NAME = 4;
    private static final int FEWEST_PERIODS = 3;
    private static final int PERIODS_OF_A_YEAR = 12;

    private ValueColumns() {}

    /** Those of the free columns that hold judgements. Values outweigh names: "Face ID" can be an entity. */
    static List<Column> among(Draft draft, boolean rowIsRanker) {
        Kinds kinds = draft.kinds;
        List<Column> columns = draft.roles.free();
        Set<String> series = columns.stream()
                .limit(Kinds.COLUMNS_LOOKED_AT)
                .filter(column -> kinds.profile(column).words() == 0
                        && kinds.profile(column).hasValues())
                .map(Column::series)
                .collect(Collectors.toSet());
        List<Column> plain = new ArrayList<>();
        List<Column> doubtful = new ArrayList<>();
        for (Column column : columns) {
            boolean described = Kinds.isBookkeeping(column) || (rowIsRanker && column.suggests(Meaning.RANKER));
            if (described
                    && (!column.suggests(Meaning.SURVEY_RECORD) || column.suggests(Meaning.CHANNEL))
                    && kinds.holdsValues(column)
                    && kinds.profile(column).hasValues()) {
                doubtful.add(column);
            } else if (!described && (mayBeRanked(draft, column) || isInSeries(column, series))) {
                plain.add(column);
            }
        }
        if (rowIsRanker && plain.size() <= Kinds.COLUMNS_LOOKED_AT) {
            List<Column> fractions = plain.stream()
                    .filter(column -> !kinds.profile(column).movesInSteps(0.5)
                            && kinds.profile(column).hasValues())
                    .limit(2)
                    .toList();
            if (fractions.size() == 1 && isWeightBeside(kinds.table, fractions.get(0), plain)) {
                plain.remove(fractions.get(0));
            }
        }
        if (!doubtful.isEmpty()) {
            plain.addAll(
                    rescued(kinds, plain.subList(0, Math.min(plain.size(), Limits.ENTITIES)), doubtful, rowIsRanker));
            plain.sort(Comparator.comparingInt(Column::index));
        }
        return rowIsRanker ? plain : periodsAmong(plain);
    }

    /** Beside a run of months, a "Target" or a "Total Q1" is no ranker. */
    static List<Column> periodsAmong(List<Column> columns) {
        if (columns.size() <= FEWEST_PERIODS
                || columns.size() > Kinds.COLUMNS_LOOKED_AT
                || columns.get(0).isNumberedRanker()) {
            return columns;
        }
        return Stream.<Predicate<Column>>of(
                        column -> column.series().equals(columns.get(0).series()),
                        column -> Timeline.isPeriod(column.name()))
                .map(test -> columns.stream()
                        .filter(column -> !column.mentions(Meaning.SUMMARY))
                        .filter(test)
                        .toList())
                .filter(periods -> periods.size() >= FEWEST_PERIODS
                        && (2 * periods.size() > columns.size() || periods.size() >= PERIODS_OF_A_YEAR))
                .filter(periods ->
                        Timeline.of(periods.stream().map(Column::name).toList()).isPresent())
                .max(Comparator.comparingInt(List::size))
                .orElse(columns);
    }

    /** Beside numbers, a column of "Good" and "Fair", of yes and no or of clock times is a remark. */
    static List<Column> withoutRemarks(Kinds kinds, List<Column> columns) {
        Predicate<Column> numbers = column -> kinds.passesAsNumbers(column)
                || kinds.profile(column).numbers() > 0
                || kinds.is(column, Notation.Kind.UNIT);
        return columns.stream().noneMatch(numbers)
                ? columns
                : columns.stream()
                        .filter(column -> column.isNumberedRanker()
                                || numbers.test(column)
                                || kinds.profile(column).words() == 0
                                || kinds.is(column, Notation.Kind.PLAIN)
                                || (kinds.is(column, Notation.Kind.DURATION)
                                        && Praise.suggestedBy(column.name()).isPresent()
                                        && !column.suggests(Meaning.DATE)))
                        .toList();
    }

    /** Whether a column has a weight's name and numbers, or holds fractions beside whole ranks or ratings. */
    public static boolean looksLikeWeight(Table table, Column column, List<Column> values) {
        Profile profile = table.profile(column);
        return profile.numbers() > profile.words()
                && (column.suggests(Meaning.WEIGHT)
                        || (!column.describesRows()
                                && !profile.movesInSteps(0.5)
                                && isWeightBeside(table, column, values)));
    }

    private static boolean isWeightBeside(Table table, Column column, List<Column> columns) {
        List<Column> others = columns.stream()
                .filter(other -> !other.equals(column) && table.profile(other).hasValues())
                .toList();
        Profile profile = table.profile(column);
        int largest = Math.max(Kinds.LARGEST_RATING, others.size());
        return others.size() >= 2
                && profile.min() >= 0
                && profile.numbers() >= 2
                && 2
                                * IntStream.range(0, table.sample().size())
                                        .filter(row -> profile.value(row) % 0.5 > 0)
                                        .count()
                        > profile.numbers()
                && !column.mentions(Meaning.SUMMARY, Meaning.MEAN, Meaning.PERSONAL, Meaning.AMOUNT)
                && others.stream()
                        .map(table::profile)
                        .allMatch(other -> other.movesInSteps(0.5) && other.max() <= largest);
    }

    /** Whether a column's values could be taken for those of the others. */
    public static boolean isAlike(Table table, Column column, List<Column> others) {
        Profile own = table.profile(column);
        List<Profile> rest =
                others.stream().map(table::profile).filter(Profile::hasValues).toList();
        if (rest.isEmpty() || !own.hasValues()) {
            return false;
        }
        double min = rest.stream().mapToDouble(Profile::min).min().orElseThrow();
        double max = rest.stream().mapToDouble(Profile::max).max().orElseThrow();
        boolean whole = rest.stream().allMatch(profile -> profile.movesInSteps(1));
        double margin = whole ? Math.max(1, (max - min) / 4) : (max - min) / 2;
        return own.min() >= min - margin
                && own.max() <= max + margin
                && own.movesInSteps(1) == whole
                && rest.stream()
                        .anyMatch(profile ->
                                profile.notation().kind() == own.notation().kind());
    }

    /** Says where the columns that are ranked have no names of their own, or one whose name is in doubt comes first. */
    static void checkNames(Draft draft) {
        Map<String, Column> seen = new HashMap<>();
        for (Column column : draft.values) {
            CellText.refuseIfTooLong(column.name(), () -> "The header of column number " + (column.index() + 1));
            Column other = seen.put(column.name(), column);
            if (column.name().isEmpty()) {
                draft.needs("Column " + column.label()
                        + " holds values but has no name. Name it in the header, or choose the other columns with "
                        + draft.wording.name(Setting.COLUMNS) + ".");
            } else if (other != null) {
                draft.needs(ColumnFinder.sameName(other, column));
            }
        }
        Column first = draft.values.get(0);
        if (first.suggests(Meaning.IDENTIFIER)
                && !draft.options.isChosen(Setting.COLUMNS)
                && !draft.ranks.getAsBoolean()) {
            draft.assume(
                    Warning.Kind.SUSPECT_COLUMN,
                    "Column " + first.label()
                            + " is ranked, because its values are like its neighbours'. To leave it out, choose the"
                            + " others with "
                            + draft.wording.name(Setting.COLUMNS) + ".",
                    Setting.COLUMNS);
        }
    }

    /** A blank column is an entity that nobody rated, unless it is a form's question that nobody answered. */
    private static boolean mayBeRanked(Draft draft, Column column) {
        Kinds kinds = draft.kinds;
        if (kinds.passesAsNumbers(column)) {
            return true;
        }
        boolean unanswered = !kinds.isFilled(column)
                && column.title().part().key().isEmpty()
                && (column.suggests(Meaning.NAME) || column.name().split(" ", -1).length > MOST_WORDS_IN_NAME);
        return kinds.holdsValues(column) && !unanswered && !kinds.is(column, Notation.Kind.FLAG);
    }

    /** Beside "Judge 1", "Judge 2" is a value column whatever it holds. "Q1" and "Q2" need not be alike. */
    private static boolean isInSeries(Column column, Set<String> series) {
        return series.contains(column.series()) && (column.isNumberedRanker() || Meaning.ENTITY.fits(column.series()));
    }

    private static List<Column> rescued(Kinds kinds, List<Column> plain, List<Column> doubtful, boolean rowIsRanker) {
        if (rowIsRanker) {
            List<Column> completing = completingRanks(kinds, plain, doubtful);
            if (!completing.isEmpty() || kinds.table.rowPattern(plain).surelyRanks()) {
                return completing;
            }
        }
        List<Column> rescued = new ArrayList<>();
        for (Column column : plain.isEmpty() ? List.<Column>of() : doubtful) {
            boolean follows = column.index() > plain.get(0).index();
            boolean between =
                    follows && column.index() < plain.get(plain.size() - 1).index();
            boolean mayBeName = !column.describesRows()
                    ? follows || (Kinds.mayDescribeRows(column) && !column.suggests(Meaning.RECORD_ID))
                    : column.suggests(Meaning.IDENTIFIER)
                            ? column.words().contains(" ")
                                    && !Kinds.isNamedAsSubject(column)
                                    && !column.suggests(Meaning.RANKER, Meaning.SURVEY_RECORD, Meaning.RECORD_ID)
                            : column.suggests(Meaning.CHANNEL);
            if (mayBeName
                    && isAlike(kinds.table, column, plain)
                    && (between || isAnswered(kinds, column) || (follows && Kinds.mayDescribeRows(column)))) {
                rescued.add(column);
            }
        }
        return rescued;
    }

    /** An identifier does not repeat, and a constant is no answer. */
    private static boolean isAnswered(Kinds kinds, Column column) {
        Profile profile = kinds.profile(column);
        return profile.repeats() && (profile.distinct() > 1 || profile.filled() < FEWEST_ROWS_TO_JUDGE);
    }

    /** The columns without which the rows would not be whole rankings. */
    private static List<Column> completingRanks(Kinds kinds, List<Column> plain, List<Column> doubtful) {
        List<Column> possible = doubtful.stream()
                .filter(column -> kinds.profile(column).min() >= 1
                        && kinds.profile(column).max() <= plain.size() + doubtful.size())
                .toList();
        double without = kinds.table.rowPattern(plain).shareOfRanks();
        List<List<Column>> trials = new ArrayList<>(List.of(possible));
        possible.forEach(column -> trials.add(
                possible.stream().filter(other -> !other.equals(column)).toList()));
        possible.forEach(column -> trials.add(List.of(column)));
        for (List<Column> trial : trials) {
            RankPattern with = kinds.table.rowPattern(
                    Stream.concat(plain.stream(), trial.stream()).toList());
            boolean alwaysLast = with.surelyRanks() && with.shareOfRanks() == without;
            if (!trial.isEmpty() && with.mostlyRanks() && (with.shareOfRanks() > without || alwaysLast)) {
                return trial;
            }
        }
        return List.of();
    }
}
