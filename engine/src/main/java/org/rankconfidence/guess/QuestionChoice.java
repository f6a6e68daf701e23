package org.rankconfidence.guess;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.table.CellText;
import org.rankconfidence.table.Column;
import org.rankconfidence.work.Words;

/** Picks the question to rank: the one that the user names, or the only one. */
final class QuestionChoice {
    private static final int MOST_LISTED = 12;
    private static final int LONGEST_SHOWN = 55;
    private static final int LONGEST_NAME = 20;

    private QuestionChoice() {}

    /** The questions that could be meant. Weak ones count only where there is no other. */
    static List<Question> candidates(Draft draft, List<Question> all) {
        Optional<String> wanted = draft.options().question();
        if (wanted.isPresent() && draft.roles().chosen().isEmpty()) {
            return named(draft, all, wanted.get());
        }
        List<Question> strong =
                all.stream().filter(question -> !question.weak()).toList();
        if (!strong.isEmpty()) {
            return strong;
        }
        List<Question> values = all.stream()
                .filter(question -> question.kind() == Question.Kind.VALUES
                        && question.columns().size() >= 2)
                .toList();
        return values.isEmpty() ? all : values;
    }

    /** Throws if there are several. */
    static Optional<Question> only(Draft draft, List<Question> candidates) {
        if (candidates.size() > 1) {
            throw new RankingException("The table holds " + candidates.size() + " questions that can be ranked: "
                    + list(candidates) + ". Pick one by part of its text with "
                    + draft.wording().name(Setting.QUESTION) + ", or choose its columns with "
                    + draft.wording().name(Setting.COLUMNS) + "." + crossways(candidates));
        }
        return candidates.stream().findFirst();
    }

    /** Where short names have the same items after them, these may be the questions, asked of each entity in turn. */
    private static String crossways(List<Question> questions) {
        List<Question> joined = questions.stream()
                .filter(question -> question.kind() == Question.Kind.VALUES
                        && question.text().length() <= LONGEST_NAME
                        && question.columns().get(0).header().contains(question.text() + " - "))
                .toList();
        List<List<String>> items = joined.stream()
                .map(question -> question.columns().stream()
                        .map(column -> column.title().part().item())
                        .toList())
                .distinct()
                .toList();
        return joined.size() >= 2 && items.size() == 1
                ? " To rank " + list(joined) + " themselves, pick what was asked of each instead: "
                        + Words.list(items.get(0)) + "."
                : "";
    }

    /** Questions often start alike, so each is shown from where it differs. */
    static String list(List<Question> questions) {
        List<String> labels = questions.stream().map(Question::label).toList();
        return Words.list(
                labels.stream().map(label -> distinctive(label, labels)).toList(), MOST_LISTED);
    }

    private static String distinctive(String label, List<String> all) {
        int shared = all.stream()
                .filter(other -> !other.equals(label))
                .mapToInt(other -> Arrays.mismatch(label.toCharArray(), other.toCharArray()))
                .max()
                .orElse(0);
        return shared < LONGEST_SHOWN - 10 ? label : label.substring(label.lastIndexOf(' ', shared - 15) + 1);
    }

    private static List<Question> named(Draft draft, List<Question> all, String typed) {
        String wanted = CellText.foldTyped(typed).replaceFirst("(\\.{3}|\u2026)$", "");
        List<Predicate<Question>> tests = List.of(
                question -> folded(question.label()).equals(wanted),
                question -> folded(question.label()).startsWith(wanted + " ")
                        || folded(question.label()).startsWith(wanted + "."),
                question -> folded(question.label()).contains(wanted),
                question -> question.columns().stream().anyMatch(column -> mentions(column, wanted)));
        for (Predicate<Question> test : tests) {
            List<Question> matches = all.stream().filter(test).toList();
            if (!matches.isEmpty()) {
                return narrowed(draft, matches, wanted);
            }
        }
        throw new RankingException("No question that can be ranked has " + Words.quote(typed) + " in its text. "
                + (all.isEmpty()
                        ? "Choose the columns with " + draft.wording().name(Setting.COLUMNS) + " instead."
                        : "Give " + draft.wording().name(Setting.QUESTION) + " part of one of these: " + list(all)
                                + "."));
    }

    /** Among columns that only their values tie together, such as "Taste A" and "Price A", the text picks. */
    private static List<Question> narrowed(Draft draft, List<Question> matches, String wanted) {
        Question match = matches.get(0);
        List<Column> mentioning = match.columns().stream()
                .filter(column -> mentions(column, wanted))
                .toList();
        if (matches.size() == 1 && match.text().isEmpty() && mentioning.size() >= 2) {
            return List.of(new Question(draft.options().question().orElse(""), mentioning, match.kind(), false));
        }
        List<Column> across = matches.stream()
                .flatMap(question -> question.columns().stream())
                .filter(column -> folded(column.title().part().item()).contains(wanted))
                .toList();
        // In "Tea - Taste", "Tea - Price" and "Milk - Taste", the question comes last.
        if (matches.size() >= 2
                && across.size() == matches.size()
                && matches.stream().allMatch(question -> question.kind() == match.kind() && !question.holdsLists())
                && across.stream()
                                .map(column -> column.title().part().item())
                                .distinct()
                                .count()
                        == 1) {
            return List.of(new Question(across.get(0).title().part().item(), across, match.kind(), false));
        }
        List<Question> strong =
                matches.stream().filter(question -> !question.weak()).toList();
        return strong.isEmpty() ? matches : strong;
    }

    private static boolean mentions(Column column, String wanted) {
        return folded(column.name()).contains(wanted) || folded(column.header()).contains(wanted);
    }

    private static String folded(String text) {
        return CellText.foldTyped(text);
    }
}
