package org.rankconfidence.guess;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rankconfidence.rankings.NameOrder;
import org.rankconfidence.table.CellText;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Notation;
import org.rankconfidence.table.Praise;
import org.rankconfidence.table.Profile;
import org.rankconfidence.table.Sample;
import org.rankconfidence.table.Table;
import org.rankconfidence.table.Timeline;
import org.rankconfidence.work.Job;
import org.rankconfidence.work.Limits;

/** What kind of thing each column holds, by its profile and its name. */
final class Kinds {
    static final int LARGEST_RATING = 10;

    /** Enough to tell a list of entities, which has at most 5,000 rows, from records about them. */
    private static final int ROWS_SEARCHED_FOR_REPEATS = 4 * Limits.ENTITIES;

    /** Beyond these, a column that starts with a number is taken for what its neighbours are. */
    static final int COLUMNS_LOOKED_AT = 2_000;

    final Table table;
    final Sample sample;
    final Job job;
    final boolean firstRowsOnly;
    private final List<Column> strata;
    private final Map<Column, Boolean> tellingApart = new HashMap<>();

    /** Takes the columns of groups and clusters, within which names need to be distinct. */
    Kinds(Table table, List<Column> strata, Job job, boolean firstRowsOnly) {
        this.table = table;
        this.sample = table.sample();
        this.strata = strata;
        this.job = job;
        this.firstRowsOnly = firstRowsOnly;
    }

    Profile profile(Column column) {
        return table.profile(column);
    }

    /** Whether a column is so far into a wide table that a glance at it will do. */
    boolean passesAsNumbers(Column column) {
        return column.index() >= COLUMNS_LOOKED_AT
                && (column.isNumber() || !Double.isNaN(sample.number(0, column.index())));
    }

    /** Whether a column holds values, or at least nothing else. */
    boolean holdsValues(Column column) {
        if (passesAsNumbers(column) || !column.mayHoldValues()) {
            return column.mayHoldValues();
        }
        Profile profile = profile(column);
        if (profile.words() == 0) {
            return profile.numbers() > 0 || !column.name().isEmpty();
        }
        return table.parser().hasScale()
                ? profile.numbers() > 0
                : profile.notation().kind() != Notation.Kind.TEXT && !holdsNumberedNames(column);
    }

    /** Names such as "1. Harbour" and "250 ml" look like answers, but no other column has any. */
    private boolean holdsNumberedNames(Column column) {
        Profile profile = profile(column);
        return profile.notation().equals(Notation.WORDED)
                && profile.numbers() == 0
                && !isNamedAsValues(column)
                && Praise.ofAnswers(profile.texts()).isEmpty()
                && table.columns().stream()
                        .noneMatch(other -> !other.equals(column)
                                && profile(other).notation().equals(Notation.WORDED));
    }

    /** Whether a column holds words that are no values. */
    boolean holdsNames(Column column) {
        return !holdsValues(column)
                && profile(column).words() > 0
                && !profile(column).holdsDates();
    }

    /** Plain numbers or amounts with a unit, and at least one. */
    boolean holdsNumbers(Column column) {
        return holdsValues(column)
                && profile(column).hasValues()
                && (is(column, Notation.Kind.PLAIN) || is(column, Notation.Kind.UNIT));
    }

    /** Whether its numbers are whole and from 0 up, but for the odd slip, which its reader will name. */
    boolean holdsCounts(Column column) {
        Profile profile = profile(column);
        return holdsNumbers(column)
                && is(column, Notation.Kind.PLAIN)
                && table.share(column, row -> profile.value(row) >= 0 && profile.value(row) % 1 == 0) >= 0.5
                && (profile.movesInSteps(1)
                        || IntStream.range(0, sample.size())
                                        .filter(row -> profile.value(row) % 1 > 0)
                                        .count()
                                == 1);
    }

    /** Yes and no, or 1 and 0. */
    boolean holdsFlags(Column column) {
        Profile profile = profile(column);
        return is(column, Notation.Kind.FLAG)
                || (is(column, Notation.Kind.PLAIN)
                        && !table.parser().hasScale()
                        && profile.movesInSteps(1)
                        && profile.min() >= 0
                        && profile.max() <= 1);
    }

    /** Worded answers, or small numbers in whole or half steps. */
    boolean isOnScale(Column column) {
        Profile profile = profile(column);
        return profile.notation().isWorded()
                || (profile.movesInSteps(0.5)
                        && Math.abs(profile.median()) <= LARGEST_RATING
                        && (profile.max() <= LARGEST_RATING
                                || table.share(
                                                column,
                                                row -> profile.value(row) > LARGEST_RATING
                                                        && profile.value(row) % 100 != 99)
                                        == 0));
    }

    /** Under "Service" or "Design", small numbers are more likely ratings of it than the codes of services. */
    boolean ratesAnAspect(Column column) {
        return column.suggests(Meaning.SUBJECT)
                && !column.suggests(Meaning.IDENTIFIER)
                && (isOnScale(column) || !profile(column).movesInSteps(1));
    }

    boolean holdsPeriods(Column column) {
        Profile profile = profile(column);
        return profile.holdsDates()
                || (column.suggests(Meaning.PERIOD, Meaning.DATE) && isFilled(column))
                || (profile.words() > 0 && profile.texts().stream().allMatch(Timeline::isPeriod));
    }

    boolean is(Column column, Notation.Kind kind) {
        return profile(column).notation().kind() == kind;
    }

    static boolean isNamedAsValues(Column column) {
        return column.suggests(Meaning.LOW_IS_GOOD, Meaning.HIGH_IS_GOOD, Meaning.RATING, Meaning.VALUE, Meaning.STARS);
    }

    static boolean isNamedAsSubject(Column column) {
        return column.suggests(Meaning.ENTITY, Meaning.SUBJECT)
                || (column.suggests(Meaning.IDENTIFIER)
                        && column.mentions(Meaning.SUBJECT)
                        && !column.mentions(Meaning.RECORD_ID, Meaning.RANKER));
    }

    /** Whether its name says that it holds facts about a row, which are neither judgements nor results. */
    static boolean isBookkeeping(Column column) {
        return column.describesRows() || column.isRowLabels() || mayDescribeRows(column);
    }

    /** The same for names that a survey may just as well ask about, such as "Education". */
    static boolean mayDescribeRows(Column column) {
        return column.suggests(Meaning.RECORD_ID, Meaning.PERSONAL, Meaning.LANE, Meaning.DATE);
    }

    /** Whether a column has no two rows alike within one group, but for the odd slip. */
    boolean tellsRowsApart(Column column) {
        return tellingApart.computeIfAbsent(column, key -> {
            int filled = profile(column).filled();
            int blank = filled < sample.size() ? 1 : 0;
            return filled > 0
                    && 5 * (table.combinations(within(column)) - blank) >= 4 * filled
                    && (sample.isWhole() || !isNamedAsSubject(column) || staysDistinct(column));
        });
    }

    /** A sample of many thousand products' reviews names hardly any of them twice. */
    private boolean staysDistinct(Column column) {
        List<Column> key = within(column);
        Set<String> seen = new HashSet<>();
        int[] rows = {0};
        boolean ended = table.rows().scan(job, row -> {
            seen.add(key.stream()
                    .map(part -> CellText.clean(row.text(part.index())))
                    .collect(Collectors.joining("\n")));
            return ++rows[0] < ROWS_SEARCHED_FOR_REPEATS;
        });
        return (ended || !strata.isEmpty()) && 5 * seen.size() >= 4 * rows[0];
    }

    /** Whether it counts the rows off, under whatever name. */
    boolean numbersRows(Column column) {
        Profile profile = profile(column);
        return profile.filled() > LARGEST_RATING
                && profile.movesInSteps(1)
                && !profile.repeats()
                && profile.max() - profile.min() + 1 == profile.filled();
    }

    boolean isFilled(Column column) {
        return passesAsNumbers(column) || profile(column).filled() > 0;
    }

    boolean isMostlyFilled(Column column) {
        return 3 * profile(column).filled() >= 2 * sample.size();
    }

    /** Whether rows that agree in a key agree in a column too, as a price goes with its product. */
    boolean isFixedBy(Column column, Column key) {
        int keys = table.combinations(List.of(key));
        return sample.size() >= 3 * keys && keys > 1 && table.combinations(List.of(key, column)) == keys;
    }

    /** These columns, and those of the groups and the cluster. */
    List<Column> within(Column... columns) {
        return Stream.concat(Stream.of(columns), strata.stream()).toList();
    }

    /** The distinct texts of some columns, in order of name. */
    List<String> answers(List<Column> columns) {
        return columns.stream()
                .flatMap(column -> profile(column).texts().stream())
                .distinct()
                .sorted(NameOrder::compare)
                .toList();
    }

    /** A column's distinct cells that are not empty, in the table's order. */
    List<String> cells(Column column) {
        return IntStream.range(0, sample.size())
                .mapToObj(row -> sample.text(row, column))
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
    }

    double[] valuesOf(Column column) {
        return IntStream.range(0, sample.size())
                .mapToDouble(profile(column)::value)
                .toArray();
    }

    double[] valuesOf(int row, List<Column> columns) {
        return columns.stream()
                .mapToDouble(column -> profile(column).value(row))
                .toArray();
    }

    /** Whether two columns draw on one set of names or answers. */
    boolean shareNames(Column one, Column other) {
        Set<String> first = profile(one).texts();
        Set<String> second = profile(other).texts();
        long shared = first.stream().filter(second::contains).count();
        return shared > 0 && 3 * shared >= Math.min(first.size(), second.size());
    }

    /** Whether two columns differ in each row, but for the odd slip. */
    boolean differ(Column one, Column other) {
        long same = IntStream.range(0, sample.size())
                .filter(row -> !sample.text(row, one).isEmpty()
                        && sample.text(row, one).equals(sample.text(row, other)))
                .count();
        return same <= Math.max(sample.size() >= 3 ? 1 : 0, 0.05 * sample.size());
    }
}
