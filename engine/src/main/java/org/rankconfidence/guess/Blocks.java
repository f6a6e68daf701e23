package org.rankconfidence.guess;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.rankconfidence.Layout;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.ListStyle;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Notation;
import org.rankconfidence.table.Profile;
import org.rankconfidence.table.WordedNumber;
import org.rankconfidence.work.Limits;

/** Parts the columns of a table into the questions that it has if each row is a respondent. */
final class Blocks {
    private static final int LONGEST_PLAIN_NAME = 20;

    private final Search search;
    private final Kinds kinds;
    private final List<Block> found = new ArrayList<>();

    private Blocks(Search search) {
        this.search = search;
        this.kinds = search.kinds;
    }

    /** Columns that are already chosen are one block. */
    static List<Block> of(Search search) {
        Blocks blocks = new Blocks(search);
        List<Column> chosen = search.given().chosen();
        if (!chosen.isEmpty()) {
            return List.of(new Block("", chosen, blocks.kindOfChosen(chosen)));
        }
        if (search.table.columns().size() <= 2 * Limits.ENTITIES || search.insistsOn(Layout.RANKER_ROWS)) {
            blocks.search();
        }
        return blocks.found;
    }

    private Block.Kind kindOfChosen(List<Column> columns) {
        if (columns.size() == 1 && !kinds.holdsNumbers(columns.get(0))) {
            return Block.Kind.LIST;
        }
        if (Places.areShown(kinds, columns)) {
            return Block.Kind.PLACES;
        }
        if (areTicks(columns)) {
            return Block.Kind.TICKS;
        }
        return columns.stream().anyMatch(column -> kinds.holdsValues(column) && kinds.isFilled(column))
                ? Block.Kind.VALUES
                : ListEntries.across(kinds, columns).repeatWithinRows() ? Block.Kind.WORDS : Block.Kind.PLACES;
    }

    private void search() {
        List<Column> free =
                search.given().free(column -> column.mayHoldValues() && !column.suggests(Meaning.SURVEY_RECORD));
        List<Column> values = search.orientation().values();
        Map<String, List<Column>> byKey = new LinkedHashMap<>();
        free.forEach(column -> byKey.computeIfAbsent(column.title().part().key(), key -> new ArrayList<>())
                .add(column));
        byKey.entrySet()
                .removeIf(entry -> entry.getKey().isEmpty() || entry.getValue().size() < 2);
        Set<Column> loose = new LinkedHashSet<>(search.given().free(Column::mayHoldValues));
        boolean whole = !byKey.isEmpty()
                && byKey.values().stream().noneMatch(grid -> new HashSet<>(grid).containsAll(values))
                && (areOneSet(values) || areNamesAlike(values, byKey.values()));
        for (List<Column> grid : byKey.values()) {
            if ((!whole || Collections.disjoint(grid, values)) && addGrid(grid)) {
                grid.forEach(loose::remove);
            }
        }
        addPlaces(loose);
        addTicks(loose);
        addLists(loose);
        // "Excellent" is a known answer, but among answers of an unknown scale it is one of those.
        List<Column> words = loose.stream().filter(this::holdsAnswers).toList();
        Predicate<Column> foreign = column -> !words.isEmpty()
                && kinds.profile(column).notation().isWorded()
                && sharing(column, words) > sharing(column, values);
        found.addAll(new LooseValues(kinds)
                .blocks(values.stream()
                        .filter(loose::contains)
                        .filter(foreign.negate())
                        .toList()));
        addWords(loose.stream().filter(foreign.or(words::contains)).toList(), loose);
    }

    /** Neighbours that share their answers; and then lone columns that do, with other questions between them. */
    private void addWords(List<Column> columns, Set<Column> loose) {
        List<Column> lone = new ArrayList<>();
        for (List<Column> run : runs(columns, (before, next) -> sharesAnswers(next, before))) {
            if (!addText("", run, loose)) {
                lone.addAll(run);
            }
        }
        while (!lone.isEmpty()) {
            Column first = lone.get(0);
            List<Column> alike = lone.stream()
                    .filter(column -> column.equals(first) || kinds.shareNames(first, column))
                    .toList();
            if (alike.size() >= 2 && ListEntries.across(kinds, alike).repeatWithinRows()) {
                found.add(new Block("", alike, Block.Kind.WORDS));
            }
            lone.removeAll(alike);
        }
    }

    /** "Tea - green" and "Tea - black" beside "Milk" and "Juice", all with the same ratings, are no question. */
    private boolean areNamesAlike(List<Column> values, Collection<List<Column>> grids) {
        long inGrids = values.stream()
                .filter(column -> grids.stream().anyMatch(grid -> grid.contains(column)))
                .count();
        return 2 * inGrids <= values.size()
                && values.stream()
                        .allMatch(column -> column.name().length() <= LONGEST_PLAIN_NAME
                                && ValueColumns.isAlike(kinds.table, column, values.subList(0, 1)));
    }

    /** Names such as "Llama - 7B" can look like questions. Ranks across them all, or measurements, show otherwise. */
    private boolean areOneSet(List<Column> values) {
        boolean measured =
                values.stream().noneMatch(column -> kinds.profile(column).movesInSteps(0.5))
                        && values.stream()
                                        .map(column -> column.title().part().item())
                                        .distinct()
                                        .count()
                                == values.size();
        return values.stream()
                        .noneMatch(column ->
                                kinds.isFilled(column) && !kinds.profile(column).hasValues())
                && (measured || kinds.table.rowPattern(values).surelyRanks());
    }

    private boolean addGrid(List<Column> all) {
        String text = all.get(0).title().part().question();
        List<Column> grid = all.stream().filter(column -> !isFreeText(column)).toList();
        if (Places.areShown(kinds, grid)) {
            return found.add(new Block(text, grid, Block.Kind.PLACES));
        }
        List<Column> marks = grid.stream()
                .filter(column -> mayBeTick(column)
                        || !Meaning.OTHER_ANSWER.occursIn(column.title().part().item()))
                .toList();
        // A box for remarks may go by any name.
        List<Column> plain = marks.stream()
                .filter(column -> mayBeTick(column) || !kinds.holdsNames(column))
                .toList();
        marks = plain.size() == marks.size() - 1 && plain.size() > LooseValues.FEWEST_IN_BLOCK ? plain : marks;
        if (areTicks(marks)) {
            return found.add(new Block(text, marks, Block.Kind.TICKS));
        }
        List<Column> values = grid.stream().filter(kinds::holdsValues).toList();
        long filled = values.stream().filter(kinds::isFilled).count();
        if (filled >= 2 && filled > grid.stream().filter(this::holdsAnswers).count()) {
            // A column with answers beyond the scale belongs to the grid, and the reading will name them.
            return found.add(new Block(
                    text,
                    grid.stream()
                            .filter(column -> values.contains(column) || sharesAnswers(column, values))
                            .toList(),
                    Block.Kind.VALUES));
        }
        return addText(
                text,
                grid.stream().filter(column -> sharesAnswers(column, grid)).toList(),
                Set.copyOf(grid));
    }

    /** Takes the columns by which a list may be widened. */
    private boolean addText(String text, List<Column> columns, Set<Column> free) {
        return columns.size() >= 2
                && found.add(
                        ListEntries.across(kinds, columns).repeatWithinRows()
                                ? new Block(text, columns, Block.Kind.WORDS)
                                : new Block(
                                        text,
                                        Places.widened(kinds, columns, free, search.insistsOn(Layout.LISTS)),
                                        Block.Kind.PLACES));
    }

    private void addPlaces(Set<Column> loose) {
        List<Column> places = loose.stream()
                .filter(column -> WordedNumber.placeOf(column) > 0)
                .toList();
        for (List<Column> run : runs(
                places,
                (before, next) -> before.stream()
                        .noneMatch(column -> WordedNumber.placeOf(column) == WordedNumber.placeOf(next)))) {
            if (Places.areShown(kinds, run)) {
                take(
                        new Block(
                                "",
                                Places.widened(kinds, run, loose, search.insistsOn(Layout.LISTS)),
                                Block.Kind.PLACES),
                        loose);
            }
        }
    }

    /** Neighbours that each hold a mark or none. Beside ratings, a few columns of 0 and 1 are ratings too. */
    private void addTicks(Set<Column> loose) {
        List<Column> marks = loose.stream()
                .filter(column -> mayBeTick(column)
                        && kinds.isFilled(column)
                        && !column.asks()
                        && !column.suggests(
                                Meaning.SURVEY_RECORD,
                                Meaning.IDENTIFIER,
                                Meaning.RANKER,
                                Meaning.PERSONAL,
                                Meaning.BACKGROUND))
                .toList();
        for (List<Column> run :
                runs(marks, (before, next) -> before.get(before.size() - 1).index() + 1 == next.index())) {
            if (areTicks(run)
                    && !kinds.table.rowPattern(search.orientation().values()).surelyRanks()) {
                take(new Block("", run, Block.Kind.TICKS), loose);
            }
        }
    }

    private void addLists(Set<Column> loose) {
        for (Column column : List.copyOf(loose)) {
            Profile profile = kinds.profile(column);
            if (profile.words() > profile.numbers()
                    && !profile.holdsDates()
                    && kinds.is(column, Notation.Kind.TEXT)
                    && !column.suggests(
                            Meaning.IDENTIFIER,
                            Meaning.SURVEY_RECORD,
                            Meaning.BACKGROUND,
                            Meaning.PERSONAL,
                            Meaning.NAME)
                    && (!column.suggests(Meaning.RANKER)
                            || Stream.of(ListStyle.SEMICOLONS, ListStyle.ARROWS, ListStyle.LETTERS)
                                    .anyMatch(style -> profile.count(style::occursIn) > 0))) {
                ListEntries entries = ListEntries.inCells(kinds, column);
                if (entries.areLists()
                        || (entries.style() != ListStyle.SINGLE
                                && entries.areOptions()
                                && (column.asks() || column.mentions(Meaning.TICK_ALL)))) {
                    take(new Block(column.name(), List.of(column), Block.Kind.LIST), loose);
                }
            }
        }
    }

    private void take(Block block, Set<Column> loose) {
        found.add(block);
        block.columns().forEach(loose::remove);
    }

    /** Each column says yes or no; or has one mark and blanks, where the marks are no ranks or ratings. */
    private boolean areTicks(List<Column> columns) {
        List<Column> filled = columns.stream().filter(kinds::isFilled).toList();
        return filled.size() >= 2
                && !kinds.table.parser().hasScale()
                && filled.stream().allMatch(this::mayBeTick)
                && (filled.stream().allMatch(kinds::holdsFlags)
                        || filled.stream()
                                        .filter(column -> kinds.profile(column).filled() < kinds.sample.size())
                                        .count()
                                >= 2);
    }

    private boolean mayBeTick(Column column) {
        Profile profile = kinds.profile(column);
        return kinds.holdsFlags(column)
                || (profile.distinct() <= 1
                        && !profile.notation().isWorded()
                        && (profile.numbers() == 0 || column.mentions(Meaning.TICK_ALL)));
    }

    /** Qualtrics keeps what is typed beside "Other" in a column of the grid. */
    private static boolean isFreeText(Column column) {
        return column.header().strip().endsWith("_TEXT");
    }

    private boolean holdsAnswers(Column column) {
        return kinds.holdsNames(column) && !column.describesRows() && !column.suggests(Meaning.NAME, Meaning.RANKER);
    }

    private boolean sharesAnswers(Column column, List<Column> others) {
        return others.stream().anyMatch(other -> !other.equals(column) && kinds.shareNames(column, other));
    }

    private long sharing(Column column, List<Column> others) {
        return others.stream().filter(other -> kinds.shareNames(column, other)).count();
    }

    /** Cuts the columns wherever the next one does not go with those before it. */
    private static List<List<Column>> runs(List<Column> columns, BiPredicate<List<Column>, Column> goesWith) {
        List<List<Column>> runs = new ArrayList<>();
        for (Column column : columns) {
            if (runs.isEmpty() || !goesWith.test(runs.get(runs.size() - 1), column)) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(column);
        }
        return runs;
    }
}
