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
import org.rankconfidence.table.Praise;
import org.rankconfidence.table.Profile;
import org.rankconfidence.table.WordedNumber;

/** Finds the questions of a table in which a row is a ranker. */
final class Questions {
    private static final int MOST_ANSWERS = 15;
    private static final int LONGEST_PLAIN_NAME = 20;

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
        Question.Kind kind = columns.stream().anyMatch(column -> draft.holdsValues(column) && draft.isFilled(column))
                ? Question.Kind.VALUES
                : ListEntries.across(draft, columns).repeatWithinRows() ? Question.Kind.WORDS : Question.Kind.PLACES;
        return new Question("", columns, Places.areShown(draft, columns) ? Question.Kind.PLACES : kind, false);
    }

    private void search() {
        List<Column> free = draft.roles()
                .free(column -> column.mayHoldValues() && !column.title().isDisplayOrder());
        List<Column> values = ValueColumns.among(draft, free, true);
        Map<String, List<Column>> byKey = new LinkedHashMap<>();
        free.forEach(column -> byKey.computeIfAbsent(column.title().part().key(), key -> new ArrayList<>())
                .add(column));
        byKey.entrySet()
                .removeIf(entry -> entry.getKey().isEmpty() || entry.getValue().size() < 2);
        Set<Column> loose = new LinkedHashSet<>(free);
        boolean whole = !byKey.isEmpty()
                && byKey.values().stream().noneMatch(grid -> grid.containsAll(values))
                && (areOneSet(values) || areNamesAlike(values, byKey.values()));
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
        List<Column> rest =
                values.stream().filter(loose::contains).filter(foreign.negate()).toList();
        found.addAll(new LooseValues(draft).questions(rest, found.stream().anyMatch(Questions::outweighsNumbers)));
        for (List<Column> run : runs(
                loose.stream().filter(foreign.or(words::contains)).toList(),
                (before, next) -> sharesAnswers(next, before))) {
            addText("", run, loose);
        }
    }

    /** A list that nothing calls a ranking may be tags, and does not push a block of ratings aside. */
    private static boolean outweighsNumbers(Question question) {
        return !question.weak() && (question.kind() != Question.Kind.LIST || Praise.asksForOrder(question.text()));
    }

    /** "Tea - green" and "Tea - black" beside "Milk" and "Juice", all with the same ratings, are no question. */
    private boolean areNamesAlike(List<Column> values, Collection<List<Column>> grids) {
        long inGrids = values.stream()
                .filter(column -> grids.stream().anyMatch(grid -> grid.contains(column)))
                .count();
        return 2 * inGrids <= values.size()
                && values.stream().allMatch(column -> column.name().length() <= LONGEST_PLAIN_NAME)
                && values.stream()
                        .allMatch(column -> ValueColumns.isAlike(draft.table(), column, values.subList(0, 1)));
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
                                draft.isFilled(column) && !draft.profile(column).hasValues())
                && (measured || draft.table().rowPattern(values).surelyRanks());
    }

    private Optional<Question> addGrid(List<Column> grid) {
        String text = grid.get(0).title().part().question();
        if (Places.areShown(draft, grid)) {
            return add(new Question(text, grid, Question.Kind.PLACES, false));
        }
        List<Column> values = grid.stream()
                .filter(column -> draft.holdsValues(column) && !isFreeText(column))
                .toList();
        List<Column> words = grid.stream().filter(this::holdsAnswers).toList();
        long filled = values.stream().filter(draft::isFilled).count();
        if (filled >= 2 && filled > words.size()) {
            // A column with answers beyond the scale belongs to the grid, and the reading will name them.
            List<Column> members = grid.stream()
                    .filter(column -> values.contains(column) || sharesAnswers(column, values))
                    .toList();
            return add(new Question(text, members, Question.Kind.VALUES, areTicks(values) || areTimings(values)));
        }
        return addText(
                text,
                grid.stream().filter(column -> sharesAnswers(column, grid)).toList(),
                Set.copyOf(grid));
    }

    /** Takes the columns by which a list may be widened. */
    private Optional<Question> addText(String text, List<Column> columns, Set<Column> free) {
        if (columns.size() < 2) {
            return Optional.empty();
        }
        int answers = Notations.answers(draft, columns).size();
        boolean few = text.isEmpty() && columns.size() < LooseValues.FEWEST_IN_BLOCK;
        if (!ListEntries.across(draft, columns).repeatWithinRows()) {
            List<Column> list = Places.widened(draft, columns, free);
            return add(new Question(text, list, Question.Kind.PLACES, few && list.size() == columns.size()));
        }
        long twoAnswers = columns.stream()
                .filter(column -> draft.profile(column).distinct() <= 2)
                .count();
        boolean ticks = 2 * twoAnswers > columns.size();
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
            if (Places.areShown(draft, run)) {
                List<Column> list = Places.widened(draft, run, loose);
                add(new Question("", list, Question.Kind.PLACES, false));
                list.forEach(loose::remove);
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
                        && draft.isFilled(other)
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
