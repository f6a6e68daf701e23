package org.rankconfidence.guess;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rankconfidence.DataOptions;
import org.rankconfidence.EntityNames;
import org.rankconfidence.Layout;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.table.CellText;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Profile;
import org.rankconfidence.table.RankPattern;
import org.rankconfidence.table.Title;
import org.rankconfidence.work.SharedWords;
import org.rankconfidence.work.Words;

/** A row is a ranker, with a column for each entity. */
final class RankerRowsRule implements Rule {
    @Override
    public Layout layout() {
        return Layout.RANKER_ROWS;
    }

    @Override
    public boolean fits(Draft draft) {
        Orientation.Verdict verdict = new Orientation(draft).verdict();
        return verdict.rowsAreRankers() || (!verdict.sure() && optionsSayRows(draft.options()));
    }

    /** Then names such as "Customer", "Product" or "Winner" are entities, and show no other layout. */
    static boolean rowsAreWholeRankings(Draft blank) {
        List<Column> values =
                ValueColumns.among(blank.as(Layout.RANKER_ROWS), blank.roles().free(), true);
        RankPattern pattern = blank.table().rowPattern(values);
        return values.size() > 3
                && pattern.surelyRanks()
                && pattern.shareOfRanks() >= 0.9
                && pattern.rankRowsWithZeros() == 0;
    }

    private static boolean optionsSayRows(DataOptions options) {
        return Stream.of(Setting.RANKER, Setting.COUNT, Setting.QUESTION).anyMatch(options::isChosen);
    }

    @Override
    public void complete(Draft draft) {
        Misfits.requireValueColumns(draft.roles(), layout(), draft.wording());
        Orientation.Verdict verdict = new Orientation(draft).verdict();
        List<Column> columns = columns(draft);
        draft.roles().reserve(columns);
        ValueColumns.require(draft, columns);
        RowRoles.fill(draft, columns);
        draft.takeValues(columns, entityNames(draft, columns));
        doubt(draft, verdict, columns);
        List<Profile> profiles = columns.stream().map(draft::profile).toList();
        List<double[]> rankers = IntStream.range(0, draft.sample().size())
                .mapToObj(row -> profiles.stream()
                        .mapToDouble(profile -> profile.value(row))
                        .toArray())
                .toList();
        draft.setDirection(Direction.of(draft, Direction.areRanks(rankers, columns.size())));
        draft.settleIf(draft.valuesArePlain());
    }

    private static List<Column> columns(Draft draft) {
        Roles roles = draft.roles();
        if (!roles.chosen().isEmpty()) {
            boolean words = roles.chosen().stream()
                    .allMatch(column ->
                            draft.holdsNames(column) || draft.profile(column).filled() == 0);
            if (words
                    && !draft.table().parser().hasScale()
                    && roles.chosen().stream().anyMatch(draft::holdsNames)) {
                throw Notations.unknownScale(draft, roles.chosen());
            }
            return roles.chosen();
        }
        List<Question> all = Questions.of(draft).stream()
                .filter(question -> !draft.layoutIsChosen() || question.kind() != Question.Kind.LIST)
                .toList();
        List<Question> candidates = QuestionChoice.candidates(draft, all);
        if (draft.layoutIsChosen() && !draft.options().isChosen(Setting.QUESTION)) {
            List<Column> every = everyValueColumn(draft, candidates);
            if (!every.isEmpty()) {
                return every;
            }
        }
        MaxDiffRule.refuseTasksSideBySide(draft, candidates);
        Question question = QuestionChoice.only(draft, candidates).orElse(null);
        if (question == null) {
            return List.of();
        }
        if (question.kind() != Question.Kind.VALUES
                && question.columns().stream().anyMatch(draft::holdsNames)) {
            if (draft.table().parser().hasScale()) {
                return draft.options().isChosen(Setting.QUESTION) ? question.columns() : List.of();
            }
            throw Notations.unknownScale(draft, question.columns());
        }
        if (question.text().isEmpty()
                && !draft.table().rowPattern(question.columns()).mostlyRanks()) {
            doubtCrossedNames(draft, question.columns());
        }
        draft.setQuestion(question.text());
        return question.columns();
    }

    /** "Tea taste", "Tea price", "Milk taste" and "Milk price" may be two questions, or four entities. */
    private static void doubtCrossedNames(Draft draft, List<Column> columns) {
        List<String> names =
                columns.stream().map(column -> Meaning.words(column.name())).toList();
        for (String form : List.of("^(\\S+) .+", "^.+ (\\S+)$")) {
            List<String> parts = names.stream()
                    .map(name -> name.replaceFirst(form, "$1"))
                    .distinct()
                    .toList();
            long rests = names.stream()
                    .map(name -> name.replace(name.replaceFirst(form, "$1"), ""))
                    .distinct()
                    .count();
            if (parts.size() >= 2 && rests > parts.size() && parts.size() * rests == names.size()) {
                draft.assume(
                        Warning.Kind.SUSPECT_COLUMN,
                        "The same items come under " + Words.list(parts) + ", and all are ranked together. If these are"
                                + " separate questions, pick one with "
                                + draft.wording().name(Setting.QUESTION) + ".");
                return;
            }
        }
    }

    /** Under a chosen layout, all the columns of numbers are ranked, as saved workflows expect. */
    private static List<Column> everyValueColumn(Draft draft, List<Question> candidates) {
        List<Column> values = ValueColumns.among(draft, draft.roles().free(), true).stream()
                .filter(column -> !draft.profile(column).notation().isWorded())
                .toList();
        boolean readBefore = draft.table().rows().headerRows() == 0
                && candidates.stream()
                        .flatMap(question -> question.columns().stream())
                        .noneMatch(column -> draft.profile(column).notation().isWorded());
        if (!readBefore
                || values.stream().allMatch(column -> draft.profile(column).filled() == 0)) {
            return List.of();
        }
        List<Question> mixed = candidates.stream()
                .filter(question -> values.containsAll(question.columns())
                        && !question.text().isEmpty())
                .toList();
        if (mixed.size() > 1) {
            draft.assume(
                    Warning.Kind.SUSPECT_COLUMN,
                    "The columns of " + mixed.size() + " questions are ranked together: " + QuestionChoice.list(mixed)
                            + ". To rank one, pick it with " + draft.wording().name(Setting.QUESTION) + ".");
        }
        return values;
    }

    private static List<String> entityNames(Draft draft, List<Column> columns) {
        List<String> names = columns.stream().map(Column::name).toList();
        if (draft.options().names() == EntityNames.FULL) {
            return names;
        }
        List<Title.Part> parts =
                columns.stream().map(column -> column.title().part()).toList();
        List<String> items =
                withoutInstruction(parts.stream().map(Title.Part::item).toList());
        // A question that has a row or brackets of its own ends there, and its items keep what words they share.
        boolean delimited = parts.stream().map(Title.Part::key).distinct().count() == 1
                && (parts.get(0).key().endsWith("]")
                        || !columns.get(0).header().strip().equals(names.get(0)));
        boolean usable = Set.copyOf(items).size() == items.size()
                && items.stream().allMatch(item -> Double.isNaN(CellText.number(item)));
        return delimited && usable && !items.equals(names) ? items : SharedWords.shorten(names);
    }

    /** A question may go on past its question mark, as in "Which is best? (Drag to order) - Tea". */
    private static List<String> withoutInstruction(List<String> items) {
        String first = items.get(0);
        String start = first.contains(" - ") ? first.substring(0, first.indexOf(" - ") + 3) : "";
        return items.stream().allMatch(item -> item.startsWith(start) && item.length() > start.length())
                ? items.stream().map(item -> item.substring(start.length())).toList()
                : items;
    }

    private static void doubt(Draft draft, Orientation.Verdict verdict, List<Column> columns) {
        String fix = " If each column is a ranker, " + draft.wording().choose(Layout.RANKER_COLUMNS) + ".";
        boolean ownRowNames = !draft.roles().has(Setting.RANKER)
                && draft.roles().chosen().isEmpty()
                && draft.sample().hasOwnRowNames();
        boolean byEntityNames = verdict.ground() == Orientation.Ground.NAMES
                && columns.stream().noneMatch(Column::isNumberedRanker)
                && draft.options().isChosen(Setting.RANKER);
        if (!verdict.rowsAreRankers() && ((verdict.sure() && !byEntityNames) || ownRowNames)) {
            draft.assume(
                    Warning.Kind.WRONG_LAYOUT,
                    verdict.reason() + ", but " + Column.list(columns) + " are read as the entities." + fix,
                    Setting.LAYOUT);
        } else if (!verdict.sure() && !draft.layoutIsChosen() && !optionsSayRows(draft.options())) {
            draft.assume(
                    Warning.Kind.ASSUMED_LAYOUT,
                    "Nothing shows which way round the table lies. Its rows are read as the rankers, and "
                            + Column.list(columns) + " as the entities." + fix + " To confirm this reading, "
                            + draft.wording().choose(Layout.RANKER_ROWS) + ".",
                    Setting.LAYOUT);
        }
    }
}
