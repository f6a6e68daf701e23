package org.rankconfidence.guess;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.rankconfidence.Setting;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Praise;
import org.rankconfidence.table.Profile;
import org.rankconfidence.table.RankPattern;

/** Weighs whether the rows of a wide table are its rankers or its entities. */
final class Orientation {
    private static final int MANY_ROWS = 30;
    private static final int FEW_ROWS = 4;
    private static final int MANY_ROWS_PER_COLUMN = 10;
    private static final int SHORTEST_QUESTION = 15;
    private static final int FEWEST_QUESTIONS = 3;
    private static final int CONVINCING_VALUES = 12;

    private final Draft draft;
    private final List<Column> values;
    private final Optional<Column> names;

    /**
     * Which way a table lies.
     *
     * @param reason a sentence without its full stop
     */
    record Verdict(boolean rowsAreRankers, String reason, Ground ground) {
        boolean sure() {
            return ground != Ground.NONE;
        }
    }

    /** What a verdict rests on. */
    enum Ground {
        RANKS,
        NAMES,
        SHAPE,
        NONE
    }

    Orientation(Draft draft) {
        this.draft = draft;
        Roles roles = draft.roles();
        this.values = roles.chosen().isEmpty()
                ? ValueColumns.among(draft.as(draft.layout()), roles.free(), true)
                : roles.chosen();
        this.names = roles.get(Setting.ENTITY)
                .or(() -> roles.get(Setting.RANKER))
                .or(() -> RankerColumnsRule.nameColumn(draft));
    }

    Verdict verdict() {
        RankPattern rows = draft.table().rowPattern(values);
        boolean columnsAreRanks = columnsAreRanks();
        if (3 * values.stream().filter(Column::isNumberedRanker).count() > 2L * values.size()
                && !(rows.surelyRanks() && !columnsAreRanks && names.isEmpty())) {
            return new Verdict(false, "The columns are named like rankers", Ground.NAMES);
        }
        if (columnsAreRanks && !rows.mostlyRanks()) {
            // In so few rows, a survey's answers can pass for ranks down the columns.
            boolean byChance = draft.sample().size() <= FEW_ROWS
                    && byNames().filter(Verdict::rowsAreRankers).isPresent();
            return new Verdict(false, "Each column looks like a ranking", byChance ? Ground.NONE : Ground.RANKS);
        }
        if (rows.surelyRanks() && !columnsAreRanks && draft.sample().size() >= 3) {
            return new Verdict(true, "Each row looks like a ranking", Ground.RANKS);
        }
        return byNames().orElseGet(() -> byShape(rows.mostlyRanks() && !columnsAreRanks));
    }

    private Optional<Verdict> byNames() {
        if (has(column -> column.suggests(Meaning.SURVEY_RECORD)
                        && !column.words().contains("mail"))
                || !draft.table().columns().stream()
                        .allMatch(column -> column.title().code().isEmpty())) {
            return Optional.of(new Verdict(true, "The table has a survey's bookkeeping columns", Ground.NAMES));
        }
        for (Column column : draft.table().columns()) {
            if (!values.contains(column) && isOpen(column)) {
                if ((column.suggests(Meaning.RANKER) && draft.isMostlyFilled(column))
                        || (column.suggests(Meaning.TRIAL) && draft.tellsRowsApart(column))) {
                    return Optional.of(new Verdict(true, "The rows are named like rankers", Ground.NAMES));
                }
                if (column.suggests(Meaning.IDENTIFIER) && column.words().startsWith("submission") && isForm()) {
                    return Optional.of(new Verdict(true, "The rows are a form's submissions", Ground.NAMES));
                }
                if (column.suggests(Meaning.ENTITY) && namesEntities(column)) {
                    return Optional.of(new Verdict(false, "The rows are named like entities", Ground.NAMES));
                }
            }
        }
        return Optional.empty();
    }

    private Verdict byShape(boolean rowsMayBeRanks) {
        boolean named = names.filter(draft::holdsNames)
                .filter(draft::tellsRowsApart)
                .filter(draft::isMostlyFilled)
                .isPresent();
        boolean asked = values.stream()
                        .map(column -> column.title().part().key())
                        .filter(key -> key.length() > SHORTEST_QUESTION || key.endsWith("]"))
                        .collect(Collectors.groupingBy(key -> key, Collectors.counting()))
                        .values()
                        .stream()
                        .anyMatch(columns -> columns >= 2)
                || names.filter(Column::asks).isPresent()
                || (!values.isEmpty()
                        && values.stream()
                                .allMatch(column ->
                                        draft.profile(column).notation().isWorded()));
        if (asked || values.size() < (named ? 1 : 2)) {
            return new Verdict(true, "The columns are a form's questions", Ground.SHAPE);
        }
        if (isForm()) {
            // Judges ask questions of their entries too, so rows with names leave a doubt.
            return new Verdict(true, "The columns are a form's questions", named ? Ground.NONE : Ground.SHAPE);
        }
        if (named || (names.isEmpty() && draft.sample().hasOwnRowNames())) {
            return isTall()
                    ? new Verdict(false, "The table has far more rows than columns, as a survey has", Ground.NONE)
                    : new Verdict(false, "The rows have names of their own, as entities do", Ground.NONE);
        }
        boolean labelled = names.filter(column ->
                        !column.isRowLabels() && !draft.profile(column).holdsDates())
                .isPresent();
        boolean mayBeEntities =
                names.filter(column -> column.suggests(Meaning.ENTITY)).isPresent()
                        || (labelled
                                && draft.sample().size() < MANY_ROWS
                                && !rowsMayBeRanks
                                && values.stream()
                                        .limit(1)
                                        .allMatch(column ->
                                                Praise.statedIn(column.name()).isEmpty()));
        return new Verdict(true, "The rows have no names of their own", mayBeEntities ? Ground.NONE : Ground.SHAPE);
    }

    private boolean isForm() {
        return draft.table().columns().stream().filter(Column::asks).count() >= FEWEST_QUESTIONS;
    }

    /** Whether there are far more rows than columns. */
    boolean isTall() {
        return !draft.roles().has(Setting.GROUP)
                && draft.sample().size() >= Math.max(MANY_ROWS, MANY_ROWS_PER_COLUMN * values.size());
    }

    private boolean hasNamesOfEntities() {
        return names.filter(column -> !column.suggests(Meaning.RANKER, Meaning.IDENTIFIER)
                        && draft.holdsNames(column)
                        && draft.tellsRowsApart(column))
                .isPresent();
    }

    /** A "Team" that repeats describes respondents, unless each year or region has it once. */
    private boolean namesEntities(Column column) {
        return draft.tellsRowsApart(column)
                || has(other -> other.suggests(Meaning.PERIOD, Meaning.SEGMENT)
                        && draft.table().combinations(List.of(column, other))
                                == draft.sample().size());
    }

    boolean columnsAreRanks() {
        List<Profile> filled =
                values.stream().map(draft::profile).filter(Profile::hasValues).toList();
        boolean enough = filled.stream().mapToInt(Profile::filled).sum() >= CONVINCING_VALUES || hasNamesOfEntities();
        return enough
                && !filled.isEmpty()
                && 3 * filled.stream().filter(Profile::isRanking).count() >= 2L * filled.size();
    }

    private boolean isOpen(Column column) {
        return !draft.roles().get(Setting.GROUP).equals(Optional.of(column));
    }

    private boolean has(Predicate<Column> test) {
        return draft.table().columns().stream().anyMatch(column -> !values.contains(column) && test.test(column));
    }
}
