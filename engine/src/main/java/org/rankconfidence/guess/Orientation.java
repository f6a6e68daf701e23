package org.rankconfidence.guess;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.rankconfidence.Layout;
import org.rankconfidence.Setting;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Profile;
import org.rankconfidence.table.RankPattern;
import org.rankconfidence.table.Timeline;

/** Weighs whether the rows of a wide table are its rankers or its entities. The strongest sign decides. */
final class Orientation {
    private static final int FEW_ROWS = 4;
    private static final int SHORTEST_QUESTION = 15;
    private static final int FEWEST_QUESTIONS = 3;
    private static final int CONVINCING_VALUES = 12;

    private final Kinds kinds;
    private final Roles roles;
    private final List<Column> values;
    private final List<Column> seen;
    private final Optional<Column> names;
    private final boolean columnsAreRanks;
    private final Sign forRows;

    Orientation(Search search) {
        this.kinds = search.kinds;
        this.roles = search.given();
        this.values = roles.chosen().isEmpty() ? ValueColumns.among(search.start, true) : roles.chosen();
        this.seen = values.subList(0, Math.min(values.size(), Kinds.COLUMNS_LOOKED_AT));
        this.names =
                roles.get(Setting.ENTITY).or(() -> roles.get(Setting.RANKER)).or(() -> RowRoles.nameColumn(search));
        this.columnsAreRanks = findRankedColumns();
        this.forRows = byValues().or(this::byNames).orElseGet(this::byShape);
    }

    /** Whether it is the one to warn that a table has one of these layouts and not the other. */
    static boolean weighs(Layout one, Layout other) {
        return Set.of(Layout.RANKER_ROWS, Layout.RANKER_COLUMNS).containsAll(List.of(one, other));
    }

    /** The columns that hold judgements if the rows are rankers. */
    List<Column> values() {
        return values;
    }

    Optional<Column> names() {
        return names;
    }

    boolean columnsAreRanks() {
        return columnsAreRanks;
    }

    /** Whether a column is one of those across which each row is a ranking, whatever it is called. */
    boolean isRankedInRows(Column column) {
        return forRows.favours()
                && forRows.ground() == Sign.Ground.SHOWN_BY_VALUES
                && seen.size() > 3
                && seen.contains(column);
    }

    /** For or against rankers in the rows. */
    Sign forRows() {
        return forRows;
    }

    /** Whether the table more than merely fits one way round. */
    boolean isSure() {
        return forRows.ground() != Sign.Ground.FITS;
    }

    /** Enters the sign in a proposal that takes the rows as its rankers, or as its entities. */
    void weigh(Draft draft, boolean rowsAreRankers) {
        draft.favour(Sign.Ground.FITS, "The table can be read this way round");
        if (forRows.favours() == rowsAreRankers) {
            draft.favour(isSure() ? forRows.ground() : Sign.Ground.SUGGESTED_BY_NAME, forRows.reason());
        } else if (isSure()) {
            draft.oppose(forRows.ground(), forRows.reason());
        }
    }

    private Optional<Sign> byValues() {
        RankPattern rows = kinds.table.rowPattern(seen);
        if (3 * seen.stream().filter(Column::isNumberedRanker).count() > 2L * seen.size()
                && !(rows.surelyRanks() && !columnsAreRanks && names.isEmpty())) {
            return sign(Sign.Ground.STATED_IN_WORDS, false, "The columns are named like rankers");
        }
        if (columnsAreRanks && !rows.mostlyRanks()) {
            // In so few rows, a survey's answers can pass for ranks down the columns.
            boolean byChance = kinds.sample.size() <= FEW_ROWS
                    && byNames().filter(Sign::favours).isPresent();
            return sign(
                    byChance ? Sign.Ground.FITS : Sign.Ground.SHOWN_BY_VALUES,
                    false,
                    "Each column looks like a ranking");
        }
        return rows.surelyRanks() && !columnsAreRanks && kinds.sample.size() >= 3
                ? sign(Sign.Ground.SHOWN_BY_VALUES, true, "Each row looks like a ranking")
                : Optional.empty();
    }

    private Optional<Sign> byNames() {
        Set<Column> ranked = new HashSet<>(seen);
        List<Column> others = roles.all().stream()
                .filter(column -> !kinds.passesAsNumbers(column)
                        && !ranked.contains(column)
                        && !roles.groups().contains(column))
                .toList();
        if (others.stream()
                        .anyMatch(column -> column.suggests(Meaning.SURVEY_RECORD)
                                && !column.suggests(Meaning.CHANNEL, Meaning.PERSONAL))
                || !roles.all().get(0).title().code().isEmpty()) {
            return sign(Sign.Ground.STATED_IN_WORDS, true, "The table has a survey's bookkeeping columns");
        }
        if (columnsArePeriods() && names.filter(kinds::holdsNames).isPresent()) {
            return sign(Sign.Ground.STATED_IN_WORDS, false, "The columns are named like periods");
        }
        for (Column column : others) {
            if ((column.suggests(Meaning.RANKER) && kinds.isMostlyFilled(column))
                    || (column.suggests(Meaning.TRIAL) && kinds.tellsRowsApart(column))) {
                return sign(Sign.Ground.STATED_IN_WORDS, true, "The rows are named like rankers");
            }
            if (column.suggests(Meaning.IDENTIFIER)
                    && isForm()
                    && !column.suggests(Meaning.SUBJECT)
                    && !Meaning.ENTITY.plainlyFits(column.words())) {
                return sign(Sign.Ground.STATED_IN_WORDS, true, "The rows are a form's submissions");
            }
            if (column.suggests(Meaning.ENTITY) && namesEntities(column)) {
                return sign(Sign.Ground.STATED_IN_WORDS, false, "The rows are named like entities");
            }
        }
        return names.filter(column -> column.suggests(Meaning.RECORD_ID) || kinds.holdsPeriods(column))
                .flatMap(column -> sign(Sign.Ground.STATED_IN_WORDS, true, "The rows are records or periods"));
    }

    private Sign byShape() {
        boolean named = hasOwnNames();
        boolean asked = seen.stream()
                        .map(column -> column.title().part().key())
                        .filter(key -> key.length() > SHORTEST_QUESTION || key.endsWith("]"))
                        .collect(Collectors.groupingBy(key -> key, Collectors.counting()))
                        .values()
                        .stream()
                        .anyMatch(columns -> columns >= 2)
                || names.filter(Column::asks).isPresent()
                || (!seen.isEmpty()
                        && seen.stream()
                                .allMatch(column ->
                                        kinds.profile(column).notation().isWorded()));
        if (asked || seen.size() < (named ? 1 : 2) || isForm()) {
            // Judges ask questions of their entries too, so rows with names leave a doubt.
            return new Sign(
                    named && !asked && !seen.isEmpty() ? Sign.Ground.FITS : Sign.Ground.SUGGESTED_BY_NAME,
                    true,
                    "The columns are a form's questions");
        }
        if (named || (names.isEmpty() && kinds.sample.hasOwnRowNames())) {
            return new Sign(Sign.Ground.FITS, false, "The rows have names of their own, as entities do");
        }
        boolean mayBeEntities = names.filter(column -> Kinds.isNamedAsSubject(column) && kinds.tellsRowsApart(column))
                .isPresent();
        return new Sign(
                mayBeEntities ? Sign.Ground.FITS : Sign.Ground.SUGGESTED_BY_NAME,
                true,
                "The rows have no names of their own");
    }

    boolean columnsArePeriods() {
        return seen.size() >= 2
                && !seen.get(0).isNumberedRanker()
                && Timeline.of(ValueColumns.periodsAmong(seen).stream()
                                .map(Column::name)
                                .toList())
                        .isPresent();
    }

    private boolean hasOwnNames() {
        return names.filter(column ->
                        kinds.holdsNames(column) && kinds.tellsRowsApart(column) && kinds.isMostlyFilled(column))
                .isPresent();
    }

    private boolean isForm() {
        return roles.all().stream()
                        .limit(Kinds.COLUMNS_LOOKED_AT)
                        .filter(Column::asks)
                        .count()
                >= FEWEST_QUESTIONS;
    }

    /** A "Team" that repeats describes respondents, unless each year or region has it once. */
    private boolean namesEntities(Column column) {
        return kinds.tellsRowsApart(column)
                || roles.free(other -> other.suggests(Meaning.PERIOD, Meaning.SEGMENT)).stream()
                        .anyMatch(other -> kinds.table.combinations(List.of(column, other)) == kinds.sample.size());
    }

    private boolean findRankedColumns() {
        List<Profile> filled =
                seen.stream().map(kinds::profile).filter(Profile::hasValues).toList();
        boolean enough = filled.stream().mapToInt(Profile::filled).sum() >= CONVINCING_VALUES
                || (hasOwnNames()
                        && names.filter(column -> column.suggests(Meaning.RANKER, Meaning.IDENTIFIER))
                                .isEmpty());
        return enough
                && !filled.isEmpty()
                && 3 * filled.stream().filter(Profile::isRanking).count() >= 2L * filled.size();
    }

    private static Optional<Sign> sign(Sign.Ground ground, boolean rowsAreRankers, String reason) {
        return Optional.of(new Sign(ground, rowsAreRankers, reason));
    }
}
