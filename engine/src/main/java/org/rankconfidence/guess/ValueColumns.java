package org.rankconfidence.guess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.Wording;
import org.rankconfidence.table.CellText;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Profile;
import org.rankconfidence.table.RankPattern;
import org.rankconfidence.table.Table;
import org.rankconfidence.work.Words;

/** Tells the columns of a wide table that hold judgements from those that describe its rows. */
public final class ValueColumns {
    private static final int LARGEST_RATING = 10;
    private static final int FEWEST_ROWS_TO_JUDGE = 5;
    private static final int MOST_WORDS_IN_NAME = 4;
    private static final int MOST_COLUMNS_COMPARED = 200;

    private ValueColumns() {}

    /** Those of the given columns that hold judgements. Values outweigh names: "Face ID" can be an entity. */
    static List<Column> among(Draft draft, List<Column> columns, boolean rowIsRanker) {
        Set<String> series = columns.stream()
                .filter(column -> draft.profile(column).words() == 0
                        && draft.profile(column).hasValues())
                .map(Column::series)
                .collect(Collectors.toSet());
        List<Column> plain = new ArrayList<>();
        List<Column> doubtful = new ArrayList<>();
        for (Column column : columns) {
            boolean described =
                    column.describesRows() || column.isRowLabels() || (rowIsRanker && column.suggests(Meaning.RANKER));
            if (described
                    && !column.title().isDisplayOrder()
                    && draft.holdsValues(column)
                    && draft.profile(column).hasValues()) {
                doubtful.add(column);
            } else if (!described && (mayBeRanked(draft, column) || isInSeries(column, series))) {
                plain.add(column);
            }
        }
        if (rowIsRanker) {
            List<Column> fractions = plain.stream()
                    .filter(column -> !draft.profile(column).movesInSteps(0.5)
                            && draft.profile(column).hasValues())
                    .limit(2)
                    .toList();
            if (fractions.size() == 1 && isWeightBeside(draft.table(), fractions.get(0), plain)) {
                plain.remove(fractions.get(0));
            }
        }
        List<Column> kept = new ArrayList<>(plain);
        kept.addAll(rescued(draft, plain, doubtful, rowIsRanker));
        kept.sort(Comparator.comparingInt(Column::index));
        return kept;
    }

    /** Among small whole numbers, a column that lies far off is a row number, an age or a year, in any language. */
    static List<Column> withoutOutliers(Draft draft, List<Column> columns) {
        List<Profile> filled =
                columns.stream().map(draft::profile).filter(Profile::hasValues).toList();
        if (filled.size() < 3
                || draft.layoutIsChosen()
                || filled.stream().anyMatch(profile -> profile.notation().isWorded())) {
            return columns;
        }
        double min = filled.stream().mapToDouble(Profile::min).sorted().toArray()[filled.size() / 2];
        double max = filled.stream().mapToDouble(Profile::max).sorted().toArray()[filled.size() / 2];
        double reach = Math.max(max - min, filled.size());
        if (max > Math.max(LARGEST_RATING, filled.size())
                || 2
                                * filled.stream()
                                        .filter(profile -> profile.movesInSteps(1))
                                        .count()
                        <= filled.size()) {
            return columns;
        }
        return columns.stream()
                .filter(column -> {
                    Profile profile = draft.profile(column);
                    boolean numbersRows = !profile.repeats()
                            && profile.filled() >= FEWEST_ROWS_TO_JUDGE
                            && profile.max() > max + reach / 2;
                    return !(profile.median() > max + reach || (numbersRows && profile.movesInSteps(1)));
                })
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
        int largest = Math.max(LARGEST_RATING, others.size());
        return others.size() >= 2
                && profile.min() >= 0
                && profile.numbers() >= 2
                && 2
                                * IntStream.range(0, table.sample().size())
                                        .filter(row -> profile.value(row) % 0.5 > 0)
                                        .count()
                        > profile.numbers()
                && !column.name().matches("(?is).*(total|mean|average|avg|lat|lon).*")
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

    /** A blank column is an entity that nobody rated, unless it is a form's question that nobody answered. */
    private static boolean mayBeRanked(Draft draft, Column column) {
        boolean unanswered = !draft.layoutIsChosen()
                && draft.profile(column).filled() == 0
                && column.title().part().key().isEmpty()
                && (column.suggests(Meaning.NAME) || column.name().split(" ", -1).length > MOST_WORDS_IN_NAME);
        return draft.holdsValues(column) && !unanswered;
    }

    /** Beside "Judge 1", "Judge 2" is a value column whatever it holds. "Q1" and "Q2" need not be alike. */
    private static boolean isInSeries(Column column, Set<String> series) {
        return series.contains(column.series()) && (column.isNumberedRanker() || Meaning.ENTITY.fits(column.series()));
    }

    private static List<Column> rescued(Draft draft, List<Column> plain, List<Column> doubtful, boolean rowIsRanker) {
        if (doubtful.isEmpty()) {
            return List.of();
        }
        if (rowIsRanker) {
            List<Column> completing = completingRanks(draft, plain, doubtful);
            if (!completing.isEmpty() || draft.table().rowPattern(plain).surelyRanks()) {
                return completing;
            }
        }
        List<Column> rescued = new ArrayList<>();
        for (Column column : doubtful) {
            boolean between = !plain.isEmpty()
                    && column.index() > plain.get(0).index()
                    && column.index() < plain.get(plain.size() - 1).index();
            boolean follows = !plain.isEmpty() && column.index() > plain.get(0).index();
            boolean mayBeName = !column.describesRows()
                    ? follows
                    : column.suggests(Meaning.IDENTIFIER)
                            ? column.words().matches(".+ id")
                                    && !column.suggests(Meaning.RANKER, Meaning.ENTITY, Meaning.SURVEY_RECORD)
                            : column.words().matches("e ?mail|phone|comments?|notes?");
            if (mayBeName && isAlike(draft.table(), column, plain) && (between || isAnswered(draft, column))) {
                rescued.add(column);
                if (column.index() < plain.get(0).index()) {
                    draft.assume(
                            Warning.Kind.SUSPECT_COLUMN,
                            "Column " + column.label() + " is ranked, because its values are like its neighbours'. To"
                                    + " leave it out, choose the others with "
                                    + draft.wording().name(Setting.COLUMNS) + ".",
                            Setting.COLUMNS);
                }
            }
        }
        return rescued;
    }

    /** An identifier does not repeat, and a constant is no answer. */
    private static boolean isAnswered(Draft draft, Column column) {
        Profile profile = draft.profile(column);
        return profile.repeats() && (profile.distinct() > 1 || profile.filled() < FEWEST_ROWS_TO_JUDGE);
    }

    /** The columns without which the rows would not be whole rankings. */
    private static List<Column> completingRanks(Draft draft, List<Column> plain, List<Column> doubtful) {
        List<Column> possible = doubtful.stream()
                .filter(column -> draft.profile(column).min() >= 1
                        && draft.profile(column).max() <= plain.size() + doubtful.size())
                .toList();
        double without = draft.table().rowPattern(plain).shareOfRanks();
        List<List<Column>> trials = new ArrayList<>(List.of(possible));
        possible.forEach(column -> trials.add(
                possible.stream().filter(other -> !other.equals(column)).toList()));
        possible.forEach(column -> trials.add(List.of(column)));
        for (List<Column> trial : trials) {
            RankPattern with = draft.table()
                    .rowPattern(Stream.concat(plain.stream(), trial.stream()).toList());
            boolean alwaysLast = with.surelyRanks() && with.shareOfRanks() == without;
            if (!trial.isEmpty() && with.mostlyRanks() && (with.shareOfRanks() > without || alwaysLast)) {
                return trial;
            }
        }
        return List.of();
    }

    /** Throws where there is nothing to rank, or a value column has no name of its own. */
    static void require(Draft draft, List<Column> kept) {
        if (kept.isEmpty() || (draft.roles().chosen().isEmpty() && isBlankThroughout(draft, kept))) {
            throw nothingToRank(draft);
        }
        Map<String, Column> seen = new HashMap<>();
        for (Column column : kept) {
            if (column.name().isEmpty()) {
                throw new RankingException("Column " + column.label() + " holds values but has no name. Name it in the"
                        + " header, or choose the other columns with "
                        + draft.wording().name(Setting.COLUMNS) + ".");
            }
            CellText.refuseIfTooLong(column.name(), () -> "The header of column number " + (column.index() + 1));
            Column other = seen.put(column.name(), column);
            if (other != null) {
                throw ColumnFinder.sameName(other, column);
            }
        }
    }

    private static boolean isBlankThroughout(Draft draft, List<Column> columns) {
        return columns.stream().allMatch(column -> draft.profile(column).filled() == 0);
    }

    private static RankingException nothingToRank(Draft draft) {
        Wording wording = draft.wording();
        List<Column> text = draft.roles().free(column -> draft.holdsNames(column) && !column.describesRows());
        List<Column> leftOut =
                draft.roles().free(column -> draft.profile(column).numbers() > 0);
        if (!text.isEmpty() && draft.table().parser().hasScale()) {
            return new RankingException("No column holds answers on the scale. The table has "
                    + Words.list(Notations.answers(draft, text), 12) + " in " + Column.list(text)
                    + ". Spell the answers in " + wording.name(Setting.SCALE) + " as the table does.");
        }
        List<Column> alike = mostSharingAnswers(draft, text);
        if (alike.size() >= 2) {
            return Notations.unknownScale(draft, alike);
        }
        if (!leftOut.isEmpty()) {
            return new RankingException("The only values are in " + Column.list(leftOut)
                    + ", and such names are not ranked by default. Choose the columns to rank with "
                    + wording.name(Setting.COLUMNS) + ", or check " + wording.name(Setting.LAYOUT) + ".");
        }
        return new RankingException("The table has no values to rank: no column holds numbers, answers on a scale or"
                + " lists. Choose the columns with " + wording.name(Setting.COLUMNS) + ". If they hold worded"
                + " answers, list these from best to worst in " + wording.name(Setting.SCALE) + ".");
    }

    private static List<Column> mostSharingAnswers(Draft draft, List<Column> text) {
        return text.stream()
                .limit(MOST_COLUMNS_COMPARED)
                .map(column -> text.stream()
                        .filter(other -> ListEntries.shareNames(draft, column, other))
                        .toList())
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
    }
}
