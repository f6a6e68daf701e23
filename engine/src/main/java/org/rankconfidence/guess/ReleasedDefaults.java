package org.rankconfidence.guess;

import java.util.List;
import java.util.function.Predicate;
import org.rankconfidence.Best;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.ListStyle;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.work.Words;

/**
 * What a chosen layout has always taken where the options say no more, as saved workflows expect. It is filled in
 * before the rules run, so that they see only constraints.
 */
final class ReleasedDefaults {
    private ReleasedDefaults() {}

    static void fill(Search search) {
        Misfits.requireValueColumns(search.given(), search.options.layout(), search.wording);
        search.start.oneDirection = search.options.isChosen(Setting.LAYOUT) && search.options.best() != Best.AUTOMATIC;
        boolean open = search.given().chosen().isEmpty()
                && !search.options.isChosen(Setting.QUESTION)
                && !search.options.allQuestions();
        switch (search.options.layout()) {
            case RANKER_COLUMNS -> everyRanker(search, open);
            case RANKER_ROWS -> everyEntity(search, open);
            case LONG -> rolesInOrder(search);
            case LISTS -> anyText(search, open);
            default -> {}
        }
    }

    /** The first column of words names the entities, and all the columns of values are rankers. */
    private static void everyRanker(Search search, boolean open) {
        Roles roles = search.given();
        roles.fillWithFirst(Setting.ENTITY, column -> RowRoles.holdsWords(search.kinds, column));
        roles.fillWithFirst(
                Setting.ENTITY,
                RowRoles.nameColumn(search)
                        .filter(column -> !column.isNumber() || column.suggests(Meaning.ENTITY, Meaning.NAME))
                        .stream()
                        .toList()::contains);
        if (open) {
            roles.choose(ValueColumns.withoutRemarks(search.kinds, ValueColumns.among(search.start, false)));
        }
    }

    /** All the columns of plain numbers are entities, and a first column of words names the rankers. */
    private static void everyEntity(Search search, boolean open) {
        Kinds kinds = search.kinds;
        List<Block> blocks = open
                ? Blocks.of(search).stream()
                        .filter(block -> block.kind() == Block.Kind.VALUES)
                        .toList()
                : List.of();
        boolean plain = search.table.rows().headerRows() == 0
                && blocks.stream()
                        .flatMap(block -> block.columns().stream())
                        .noneMatch(column -> kinds.profile(column).notation().isWorded());
        List<Column> values =
                open && plain ? ValueColumns.withoutRemarks(kinds, ValueColumns.among(search.start, true)) : List.of();
        if (values.stream().anyMatch(kinds::isFilled)) {
            search.given().choose(values);
            List<String> mixed = blocks.stream()
                    .filter(block -> !block.text().isEmpty())
                    .map(Block::text)
                    .toList();
            if (mixed.size() > 1) {
                search.start.assume(
                        Warning.Kind.SUSPECT_COLUMN,
                        "The columns of " + mixed.size() + " questions are ranked together: " + Words.list(mixed)
                                + ". To rank one, pick it with " + search.wording.name(Setting.QUESTION) + ".");
            }
        }
        if (!search.given().chosen().isEmpty()) {
            RowRoles.fillNamedRanker(search.start);
            search.given()
                    .fillWithFirst(Setting.RANKER, column -> RowRoles.isIdentifier(column) && kinds.isFilled(column));
        }
        search.start.countsUnasked = false;
    }

    /** Of two columns of names, the first holds the rankers, unless a plain name says otherwise. */
    private static void rolesInOrder(Search search) {
        Roles roles = search.given();
        List<Column> keys = search.free(column -> search.kinds.holdsNames(column) && !Kinds.isNamedAsValues(column));
        Predicate<Column> named = column -> column.suggests(Meaning.RANKER, Meaning.TRIAL, Meaning.ENTITY);
        if (keys.size() != 2
                || roles.has(Setting.RANKER, Setting.ENTITY)
                || keys.stream().allMatch(named)
                || !search.free(column -> named.test(column) && !keys.contains(column))
                        .isEmpty()) {
            return;
        }
        roles.fillWithFirst(
                Setting.RANKER, column -> keys.contains(column) && Meaning.RANKER.plainlyFits(column.words()));
        roles.fillWithFirst(
                Setting.ENTITY, column -> keys.contains(column) && Meaning.ENTITY.plainlyFits(column.words()));
        boolean plain = roles.has(Setting.RANKER, Setting.ENTITY);
        roles.fillWithFirst(Setting.RANKER, keys::contains);
        roles.fillWithFirst(Setting.ENTITY, keys::contains);
        if (!plain) {
            LongRule.assumeRoles(search.start, "", Setting.RANKER, Setting.ENTITY);
        }
    }

    /** Where nothing shows which columns hold the lists, all the text does. */
    private static void anyText(Search search, boolean open) {
        search.start.countsUnasked = false;
        Kinds kinds = search.kinds;
        List<Block> lists =
                open ? Blocks.of(search).stream().filter(Block::mayHoldLists).toList() : List.of();
        if (!open
                || lists.stream()
                        .anyMatch(block -> block.columns().size() != 2
                                || Places.areNamed(block.columns())
                                || Places.areNumbered(block.columns()))) {
            return;
        }
        List<Column> text = search.free(column -> kinds.profile(column).words() > 0
                && !column.describesRows()
                && !column.suggests(Meaning.NAME, Meaning.RANKER));
        List<Column> separated = text.stream()
                .filter(column -> kinds.profile(column).count(ListStyle.SEMICOLONS::occursIn) > 0)
                .toList();
        search.given().choose(separated.isEmpty() ? text : separated);
        List<Column> strangers = text.stream()
                .filter(column ->
                        text.stream().noneMatch(other -> !other.equals(column) && kinds.shareNames(column, other)))
                .toList();
        if (separated.isEmpty()
                && text.size() > 1
                && !strangers.isEmpty()
                && !Places.areNamed(text)
                && !Places.areNumbered(text)) {
            search.start.assume(
                    Warning.Kind.SUSPECT_COLUMN,
                    "The names in " + Column.list(strangers)
                            + " appear in no other column, but are read as part of the lists. Choose the list columns,"
                            + " from best to worst, with "
                            + search.wording.name(Setting.COLUMNS) + ".");
        }
    }
}
