package org.rankconfidence.guess;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rankconfidence.Layout;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.Wording;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.work.Words;

/** What the judge says where it takes no proposal. */
final class Refusals {
    private static final int MOST_OTHERS = 8;

    private Refusals() {}

    /** Lists every question that leads, and the best few of the rest. */
    static RankingException whichOne(List<Draft> rivals, List<Draft> all, Wording wording) {
        List<Draft> leaders = rivals.get(0).standing == Standing.ASIDE
                ? rivals.subList(0, Math.min(rivals.size(), MOST_OTHERS))
                : rivals;
        List<Draft> others =
                all.stream().filter(draft -> !leaders.contains(draft)).toList();
        String start = leaders.get(0).standing == Standing.ASIDE
                ? "Nothing shows what this table is meant to rank. It could give "
                : "The table holds " + leaders.size() + " questions that can be ranked: ";
        return new RankingException(start + Titles.list(leaders) + ". "
                + (wording == Wording.DIALOG ? "Pick one under " : "Pick one, by its title or part of it, with ")
                + wording.name(Setting.QUESTION) + "."
                + (others.isEmpty()
                        ? ""
                        : " It also has " + Titles.list(others.subList(0, Math.min(others.size(), MOST_OTHERS)))
                                + (others.size() > MOST_OTHERS
                                        ? ", and " + (others.size() - MOST_OTHERS) + " more."
                                        : ".")));
    }

    /** Under a scale, the questions whose answers are not on it have no proposal to name them. */
    static Optional<Warning> beyondScale(Search search, List<Draft> taken) {
        List<Column> missed = search.free(column -> search.table.parser().hasScale()
                && search.kinds.isFilled(column)
                && (column.asks() || column.mentions(Meaning.TICK_ALL, Meaning.ORDERING))
                && !Kinds.isBookkeeping(column)
                && taken.stream().noneMatch(draft -> draft.values.contains(column)));
        return Optional.of(missed)
                .filter(columns -> !columns.isEmpty())
                .map(columns -> new Warning(
                        Warning.Kind.QUESTION_NOT_RANKED,
                        "The answers in " + Column.list(columns)
                                + " are not on the scale, and are not ranked. To rank them, leave "
                                + search.wording.name(Setting.SCALE) + " unset."));
    }

    static String offer(List<String> titles, Wording wording) {
        return titles.isEmpty()
                ? ""
                : " To rank something else, set " + wording.name(Setting.QUESTION) + " to "
                        + Words.join(titles.stream().map(Titles::quote).toList(), "or") + ".";
    }

    static RankingException nothingToRank(Search search) {
        Optional<String> ofLayout = Stream.of(Layout.values())
                .filter(search::insistsOn)
                .flatMap(layout -> search.lackOf(layout).stream())
                .findFirst();
        return new RankingException(ofLayout.or(() -> offScale(search)).orElseGet(() -> lack(search)));
    }

    private static Optional<String> offScale(Search search) {
        List<Column> text = search.free(column -> search.kinds.holdsNames(column) && !column.describesRows());
        return text.isEmpty()
                        || !search.table.parser().hasScale()
                        || !search.free(column -> search.kinds.profile(column).numbers() > 0)
                                .isEmpty()
                ? Optional.empty()
                : Optional.of("No column holds answers on the scale. The table has "
                        + Words.list(search.kinds.answers(text), Notations.MOST_LISTED) + " in " + Column.list(text)
                        + ". Spell the answers in " + search.wording.name(Setting.SCALE) + " as the table does.");
    }

    private static String lack(Search search) {
        Wording wording = search.wording;
        List<Column> numbers = search.free(search.kinds::holdsNumbers);
        List<Column> facts = numbers.stream().filter(Kinds::isBookkeeping).toList();
        String found = search.offers().stream()
                .flatMap(draft -> draft.objection().stream())
                .min(Comparator.comparingInt(Sign::weight))
                .map(Sign::reason)
                .orElseGet(() -> numbers.isEmpty()
                        ? "It has no values: no column holds numbers, answers on a scale, ticks or lists"
                        : facts.size() == numbers.size()
                                ? "Its only numbers, in " + Column.list(facts) + ", describe the rows and judge nothing"
                                : "Nothing names the things that "
                                        + Column.list(numbers.stream()
                                                .filter(column -> !facts.contains(column))
                                                .toList())
                                        + " could rank");
        return "The table has nothing to rank. " + found
                + ". A ranking needs things to compare, and several ratings, results or counts for each."
                + " If a column names such things and another holds their values, choose them with "
                + wording.name(Setting.ENTITY) + " and " + wording.name(Setting.VALUE)
                + ". If several columns hold ratings or ranks of one kind, choose those with "
                + wording.name(Setting.COLUMNS)
                + (numbers.isEmpty()
                        ? ", and list worded answers from best to worst in " + wording.name(Setting.SCALE)
                        : "")
                + ".";
    }
}
