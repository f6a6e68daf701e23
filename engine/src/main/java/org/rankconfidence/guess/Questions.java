package org.rankconfidence.guess;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Flag;
import org.rankconfidence.table.ListStyle;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Notation;
import org.rankconfidence.table.Praise;
import org.rankconfidence.table.Profile;
import org.rankconfidence.table.RankPattern;
import org.rankconfidence.table.WordedNumber;

/** Finds the questions of a table in which a row is a ranker. */
final class Questions {
    private static final int FEWEST_IN_BLOCK = 3;
    private static final int MOST_ANSWERS = 15;
    /** More columns than this are no form, and are not searched for blocks. */
    private static final int MOST_COLUMNS = 1_000;

    private final Draft draft;
    private final List<Question> found = new ArrayList<>();

    private Questions(Draft draft) {
        this.draft = draft;
    }

    /** In the order of their columns. Columns that the user chose are one question. */
    static List<Question> of(Draft draft) {
        Questions questions = new Questions(draft);
        List<Column> chosen = draft.roles().chosen();
        if (!chosen.isEmpty()) {
            return List.of(questions.chosen(chosen));
        }
        questions.search();
        questions.found.sort(
                Comparator.comparingInt(question -> question.columns().get(0).index()));
        return questions.found;
    }

    private Question chosen(List<Column> columns) {
        if (columns.size() == 1 && draft.holdsNames(columns.get(0))) {
            return new Question("", columns, Question.Kind.LIST, false);
        }
        Question.Kind kind = columns.stream().anyMatch(column -> draft.holdsValues(column) && isFilled(column))
                ? Question.Kind.VALUES
                : ListEntries.across(draft, columns).repeatWithinRows() ? Question.Kind.WORDS : Question.Kind.PLACES;
        return new Question("", columns, arePlaces(columns) ? Question.Kind.PLACES : kind, false);
    }

    private void search() {
        List<Column> free = draft.roles().free(Column::mayHoldValues);
        List<Column> values = ValueColumns.among(draft, free, true);
        Map<String, List<Column>> byKey = new LinkedHashMap<>();
        free.forEach(column -> byKey.computeIfAbsent(column.title().part().key(), key -> new ArrayList<>())
                .add(column));
        byKey.entrySet()
                .removeIf(entry -> entry.getKey().isEmpty() || entry.getValue().size() < 2);
        Set<Column> loose = new LinkedHashSet<>(free);
        boolean whole = byKey.values().stream().noneMatch(grid -> grid.containsAll(values)) && areOneSet(values);
        for (List<Column> grid : byKey.values()) {
            if (!whole || Collections.disjoint(grid, values)) {
                addGrid(grid).ifPresent(question -> grid.forEach(loose::remove));
            }
        }
        addPlaces(loose);
        addLists(loose);
        // "Excellent" is an English answer too, but among answers in another language it is one of those.
        List<Column> words = loose.stream().filter(this::holdsAnswers).toList();
        Predicate<Column> foreign = column -> draft.profile(column).notation().isWorded()
                && words.stream()
                                .filter(other -> ListEntries.shareNames(draft, column, other))
                                .count()
                        > values.stream()
                                .filter(other -> ListEntries.shareNames(draft, column, other))
                                .count();
        addValues(ValueColumns.withoutOutliers(
                draft,
                values.stream().filter(loose::contains).filter(foreign.negate()).toList()));
        runs(loose.stream().filter(foreign.or(words::contains)).toList(), (run, next) -> sharesAnswers(next, run))
                .forEach(run -> addText("", run));
    }

    /** Names such as "Llama - 7B" can look like questions. Ranks across them all, or measurements, show otherwise. */
    private boolean areOneSet(List<Column> values) {
        boolean measured =
                values.stream().noneMatch(column -> draft.profile(column).movesInSteps(0.5))
                        && values.stream()
                                        .map(column -> column.title().part().item())
                                        .distinct()
                                        .count()
                                == values.size();
        return values.stream()
                        .noneMatch(column ->
                                isFilled(column) && !draft.profile(column).hasValues())
                && (measured || draft.table().rowPattern(values).surelyRanks());
    }

    private Optional<Question> addGrid(List<Column> grid) {
        String text = grid.get(0).title().part().question();
        if (arePlaces(grid)) {
            return add(new Question(text, grid, Question.Kind.PLACES, false));
        }
        List<Column> values = grid.stream()
                .filter(column -> draft.holdsValues(column) && !isFreeText(column))
                .toList();
        List<Column> words = grid.stream().filter(this::holdsAnswers).toList();
        long filled = values.stream().filter(this::isFilled).count();
        if (filled >= 2 && filled > words.size()) {
            // A column with answers beyond the scale belongs to the grid, and the reading will name them.
            List<Column> members = grid.stream()
                    .filter(column -> values.contains(column) || sharesAnswers(column, values))
                    .toList();
            return add(new Question(text, members, Question.Kind.VALUES, areTicks(values) || areTimings(values)));
        }
        return addText(
                text,
                grid.stream().filter(column -> sharesAnswers(column, grid)).toList());
    }

    private Optional<Question> addText(String text, List<Column> columns) {
        if (columns.size() < 2) {
            return Optional.empty();
        }
        int answers = Notations.answers(draft, columns).size();
        boolean few = text.isEmpty() && columns.size() < FEWEST_IN_BLOCK;
        if (!ListEntries.across(draft, columns).repeatWithinRows()) {
            return add(new Question(text, columns, Question.Kind.PLACES, few));
        }
        boolean ticks = 2
                        * columns.stream()
                                .filter(column -> draft.profile(column).distinct() <= 2)
                                .count()
                > columns.size();
        boolean yesOrNo = Notations.answers(draft, columns).stream()
                        .filter(answer -> !Double.isNaN(Flag.of(answer)))
                        .count()
                >= 2;
        boolean weak = few
                || ticks
                || yesOrNo
                || answers > MOST_ANSWERS
                || draft.table().parser().hasScale();
        return add(new Question(text, columns, Question.Kind.WORDS, weak));
    }

    private void addPlaces(Set<Column> loose) {
        List<Column> places = loose.stream()
                .filter(column -> WordedNumber.placeOf(column) > 0)
                .toList();
        for (List<Column> run : runs(
                places,
                (before, next) -> before.stream()
                        .noneMatch(column -> WordedNumber.placeOf(column) == WordedNumber.placeOf(next)))) {
            if (arePlaces(run)) {
                add(new Question("", run, Question.Kind.PLACES, false));
                run.forEach(loose::remove);
            }
        }
    }

    private void addLists(Set<Column> loose) {
        for (Column column : List.copyOf(loose)) {
            if (draft.profile(column).words() > draft.profile(column).numbers()
                    && !draft.profile(column).holdsDates()
                    && !column.describesRows()
                    && !column.suggests(Meaning.NAME, Meaning.RANKER)
                    && !draft.profile(column).notation().isWorded()) {
                ListEntries entries = ListEntries.inCells(draft, column);
                if (entries.areLists()) {
                    boolean ranking = (entries.areRankings() && (entries.orderVaries() || isOnlyText(column)))
                            || entries.style() == ListStyle.ARROWS
                            || (entries.orderVaries() && Praise.asksForOrder(column.name()));
                    if (ranking || entries.orderVaries() || entries.style() == ListStyle.SEMICOLONS) {
                        add(new Question(column.name(), List.of(column), Question.Kind.LIST, !ranking));
                        loose.remove(column);
                    }
                }
            }
        }
    }

    /** Columns that no question's text ties together are told apart by their values. */
    private void addValues(List<Column> values) {
        boolean besideOthers = found.stream().anyMatch(question -> !question.weak());
        Collection<List<Column>> byKind = byKind(values);
        for (List<Column> columns : byKind) {
            if (arePlaces(columns)) {
                add(new Question("", columns, Question.Kind.PLACES, false));
                continue;
            }
            List<List<Column>> blocks =
                    draft.table().rowPattern(columns).mostlyRanks() ? List.of(columns) : rankBlocks(columns);
            blocks.forEach(block -> add(new Question("", block, Question.Kind.VALUES, block.size() < 2)));
            if (blocks.isEmpty() && columns.size() >= 2) {
                boolean few = columns.size() < FEWEST_IN_BLOCK && byKind.size() > 1;
                boolean grid = columns.size() > FEWEST_IN_BLOCK
                        && columns.stream()
                                .allMatch(column ->
                                        draft.profile(column).notation().isWorded()
                                                || Praise.statedIn(column.name())
                                                        .isPresent());
                add(new Question("", columns, Question.Kind.VALUES, (besideOthers && !grid) || few));
            }
        }
    }

    /** Numbers, worded numbers, or one family of answers. A column that shows none goes with the one before. */
    private Collection<List<Column>> byKind(List<Column> values) {
        boolean endsAreWorded = values.stream()
                        .map(draft::profile)
                        .anyMatch(profile -> profile.notation().isWorded() && profile.numbers() > 0)
                || Notations.answers(draft, values).size() <= 2;
        List<String> kinds = values.stream()
                .map(draft::profile)
                .map(profile -> switch (profile.notation().kind()) {
                    case KNOWN_SCALE -> profile.notation().detail();
                    case WORDED -> endsAreWorded ? "numbers" : "worded";
                    default -> profile.filled() > 0 ? "numbers" : "";
                })
                .toList();
        String kind =
                kinds.stream().filter(shown -> !shown.isEmpty()).findFirst().orElse("");
        Map<String, List<Column>> byKind = new LinkedHashMap<>();
        for (int at = 0; at < values.size(); at++) {
            kind = kinds.get(at).isEmpty() ? kind : kinds.get(at);
            byKind.computeIfAbsent(kind, key -> new ArrayList<>()).add(values.get(at));
        }
        return byKind.values();
    }

    /** The stretches of neighbouring columns in which each row is a whole ranking. */
    private List<List<Column>> rankBlocks(List<Column> columns) {
        List<List<Column>> blocks = new ArrayList<>();
        int from = 0;
        while (from < columns.size() && columns.size() <= MOST_COLUMNS) {
            int size = rankBlockAt(columns, from);
            if (size > 0) {
                blocks.add(columns.subList(from, from + size));
            }
            from += Math.max(1, size);
        }
        return blocks;
    }

    private int rankBlockAt(List<Column> columns, int from) {
        double highest = 0;
        for (int size = 1; from + size <= columns.size() && highest <= columns.size() - from; size++) {
            Profile profile = draft.profile(columns.get(from + size - 1));
            if (!profile.movesInSteps(1) || profile.min() < 1) {
                return 0;
            }
            highest = Math.max(highest, profile.max());
            if (highest == size && size >= FEWEST_IN_BLOCK) {
                RankPattern pattern = draft.table().rowPattern(columns.subList(from, from + size));
                return pattern.surelyRanks() && pattern.shareOfRanks() >= 0.9 ? size : 0;
            }
        }
        return 0;
    }

    /** Columns named for distinct places, whose cells are names or the numbers of entities. */
    private boolean arePlaces(List<Column> columns) {
        return columns.size() >= 2
                && !draft.table().parser().hasScale()
                && (ListsRule.haveDistinctPlaces(columns) || holdNumberedNames(columns))
                && columns.stream().anyMatch(this::isFilled)
                && !ListEntries.across(draft, columns).repeatMostly();
    }

    /** Under "Wish 1" and "Wish 2", cells such as "3. Cloning" are entities with numbers, and no answers on a scale. */
    private boolean holdNumberedNames(List<Column> columns) {
        return columns.stream().map(Column::series).distinct().count() == 1
                && !columns.get(0).series().isEmpty()
                && columns.stream()
                        .map(draft::profile)
                        .allMatch(profile -> profile.notation().equals(Notation.WORDED) && profile.numbers() == 0)
                && Praise.ofAnswers(Notations.answers(draft, columns)).isEmpty()
                && !ListEntries.across(draft, columns).repeatWithinRows();
    }

    private boolean areTicks(List<Column> columns) {
        return columns.stream()
                        .map(draft::profile)
                        .allMatch(profile -> profile.distinct() <= 1
                                && profile.filled() < draft.sample().size())
                || columns.stream()
                        .map(draft::profile)
                        .filter(Profile::hasValues)
                        .allMatch(profile -> profile.movesInSteps(1)
                                && profile.min() >= 0
                                && profile.max() <= 1
                                && !profile.notation().isWorded());
    }

    /** Qualtrics times a page in a grid of its own. */
    private static boolean areTimings(List<Column> columns) {
        return columns.stream().anyMatch(column -> column.name().endsWith("Page Submit"));
    }

    /** Lists that all agree are a ranking only where the table could hold nothing else. */
    private boolean isOnlyText(Column column) {
        return draft.roles()
                .free(other -> !other.equals(column)
                        && isFilled(other)
                        && !other.describesRows()
                        && !other.suggests(Meaning.RANKER, Meaning.NAME))
                .isEmpty();
    }

    /** Qualtrics keeps what is typed beside "Other" in a column of the grid. */
    private static boolean isFreeText(Column column) {
        return column.header().strip().endsWith("_TEXT");
    }

    private boolean holdsAnswers(Column column) {
        return draft.holdsNames(column) && !column.describesRows() && !column.suggests(Meaning.NAME, Meaning.RANKER);
    }

    private boolean sharesAnswers(Column column, List<Column> others) {
        return others.stream().anyMatch(other -> !other.equals(column) && ListEntries.shareNames(draft, column, other));
    }

    private boolean isFilled(Column column) {
        return draft.profile(column).filled() > 0;
    }

    private Optional<Question> add(Question question) {
        found.add(question);
        return Optional.of(question);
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
