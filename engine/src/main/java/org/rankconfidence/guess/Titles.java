package org.rankconfidence.guess;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.table.CellText;
import org.rankconfidence.table.Column;
import org.rankconfidence.work.Words;

/** The titles by which a user picks a proposal. */
final class Titles {
    private static final int LONGEST_SHOWN = 300;

    private Titles() {}

    /** Puts each title on one line, and adds to those that are alike what tells them apart. */
    static void tellApart(List<Draft> drafts) {
        drafts.forEach(draft -> draft.title = oneLine(draft.title));
        Map<String, List<Draft>> byTitle = drafts.stream().collect(Collectors.groupingBy(draft -> draft.title));
        for (List<Draft> alike : byTitle.values()) {
            boolean layoutsDiffer =
                    alike.stream().map(draft -> draft.layout).distinct().count() == alike.size();
            for (int at = 0; at < alike.size() && alike.size() > 1; at++) {
                alike.get(at).title += layoutsDiffer ? byLayout(alike.get(at)) : " (" + (at + 1) + ")";
            }
        }
    }

    /** Whole, since the user may copy it. */
    static String quote(String title) {
        return '"' + (title.length() > LONGEST_SHOWN ? title.substring(0, LONGEST_SHOWN) + "..." : title) + '"';
    }

    static String list(List<Draft> drafts) {
        return Words.join(drafts.stream().map(draft -> quote(draft.title)).toList(), "and");
    }

    /** Columns that the user chose outrank a question. */
    static boolean isAsked(Search search) {
        return search.options.question().isPresent() && !search.options.isChosen(Setting.COLUMNS);
    }

    /** The proposals that the user's question fits best, or all of them if there is none. */
    static List<Draft> askedFor(Search search, List<Draft> all) {
        if (!isAsked(search)) {
            return all;
        }
        String typed = search.options.question().orElseThrow();
        String wanted = fold(typed).replaceFirst("(\\.{3}|\u2026)$", "");
        List<Predicate<Draft>> tests = List.of(
                draft -> fold(draft.title).equals(wanted)
                        || fold(draft.title + byLayout(draft)).equals(wanted),
                draft -> fold(draft.topic).equals(wanted),
                draft -> fold(draft.topic).startsWith(wanted + " ")
                        || fold(draft.topic).startsWith(wanted + "."),
                draft -> fold(draft.topic).contains(wanted),
                draft -> fold(draft.title).contains(wanted),
                draft -> draft.values.stream().anyMatch(column -> mentions(column, wanted)));
        for (Predicate<Draft> test : tests) {
            List<Draft> matches = all.stream().filter(test).toList();
            if (!matches.isEmpty()) {
                return matches;
            }
        }
        throw new RankingException("Nothing that the table can rank has " + quote(typed) + " in its title. Set "
                + search.wording.name(Setting.QUESTION) + " to one of these: " + list(all) + ".");
    }

    static boolean mentions(Column column, String folded) {
        return fold(column.name()).contains(folded) || fold(column.header()).contains(folded);
    }

    static String fold(String text) {
        return CellText.foldTyped(oneLine(text));
    }

    private static String byLayout(Draft draft) {
        return switch (draft.layout) {
            case LONG ->
                " (compared within each "
                        + draft.roles.get(Setting.RANKER).map(Column::name).orElse("ranker") + ")";
            case RATINGS -> " (averaged over the rows)";
            default -> " (" + Plan.describe(draft.layout) + ")";
        };
    }

    private static String oneLine(String text) {
        return text.chars().anyMatch(Character::isISOControl) ? text.replaceAll("\\s*\\p{Cntrl}+\\s*", " ") : text;
    }
}
