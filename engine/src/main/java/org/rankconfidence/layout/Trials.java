package org.rankconfidence.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.Evidence;
import org.rankconfidence.InputRows;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.guess.Plan;
import org.rankconfidence.guess.Shape;
import org.rankconfidence.rankings.RankerSorter;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Sides;

/** One group's games or MaxDiff tasks. Each is a small ranking, and one person's are one cluster. */
final class Trials {
    private final Source source;
    private final Sampling sampling;
    private final @Nullable Column rankerColumn;
    private final boolean rowIsPerson;
    private final boolean hasFirstSides;
    private final Evidence.Counted counted;
    private final Names entities;
    private final Panel panel;
    private final People people;
    private final int[] sides = new int[2];
    private final double[] places = new double[2];
    private int rowsSeen;

    /** The people who have a trial that counts, and the place of each person among them. */
    private final List<String> judges = new ArrayList<>();

    private final Map<Integer, Integer> judgeOfPerson = new HashMap<>();

    Trials(Source source, Sampling sampling, RankerSorter sorter, Evidence.Counted counted) {
        Shape shape = source.plan().shape();
        this.source = source;
        this.sampling = sampling;
        this.rankerColumn = source.plan().column(Setting.RANKER);
        this.rowIsPerson = shape instanceof Shape.TasksAcross || shape instanceof Shape.MarksAcross;
        this.hasFirstSides = hasFirstSides(source.plan());
        this.counted = counted;
        this.entities = new Names(source);
        this.panel = new Panel(source, sorter, false);
        this.people = new People(source, sampling);
    }

    Names entities() {
        return entities;
    }

    Panel panel() {
        return panel;
    }

    /** Who judged the current row. Without a ranker column it is nobody in particular. Call it once for a row. */
    People.Person judge(InputRows rows) {
        if (rankerColumn == null) {
            int number = rowIsPerson ? ++rowsSeen : 0;
            return new People.Person(
                    number, rowIsPerson ? "Row " + number : "", sampling.cluster(rows), sampling.weight(rows));
        }
        String name = Source.name(rows, rankerColumn);
        if (name.isEmpty()) {
            throw new RankingException(Source.found(rows, rankerColumn) + ", so it is not known whose other judgements"
                    + " this one goes with. Fill in a name, a new one if the ranker is unknown, or choose another"
                    + " column with " + source.setting(Setting.RANKER) + ".");
        }
        return people.of(name, rows);
    }

    /** Announces a trial, whose values the panel must be given next. The judge's weight is above 0. */
    void describe(People.Person judge) {
        if (rankerColumn == null && !rowIsPerson) {
            panel.describe(judge.weight(), judge.cluster());
            return;
        }
        int number = judgeOfPerson.computeIfAbsent(judge.number(), person -> judges.size());
        if (number == judges.size()) {
            judges.add(judge.name());
        }
        panel.describe(judge.weight(), judge.cluster(), number);
    }

    /** Adds so many games between two entities, perhaps none, that all ended alike. */
    void addGames(People.Person judge, String first, String second, Sides.Winner winner, int count) {
        if (count > 0 && judge.weight() > 0) {
            sides[0] = entities.entityNumberOf(first);
            sides[1] = entities.entityNumberOf(second);
            places[0] = winner == Sides.Winner.SECOND ? 2 : 1;
            places[1] = winner == Sides.Winner.FIRST ? 2 : 1;
            describe(judge);
            if (hasFirstSides) {
                panel.describeFirstSide(sides[0]);
            }
            panel.add(sides, places, 2, count);
        }
    }

    /** Where the winner is written first, the order says nothing of the ground; nor, unasked, does that of totals. */
    private static boolean hasFirstSides(Plan plan) {
        return !(plan.shape() instanceof Shape.WinMatrix)
                && (!plan.values().isEmpty()
                        || plan.column(Setting.WINNER) != null
                        || (plan.column(Setting.FIRST_WINS) != null
                                && plan.options().advantage()));
    }

    Found finish() {
        String noun = counted == Evidence.Counted.GAMES ? "Game " : "Task ";
        return rankerColumn == null && !rowIsPerson
                ? panel.finishAnonymous(entities.list(), row -> noun + (row + 1), counted)
                : panel.finishWithPeople(entities.list(), judges, rankerColumn != null);
    }
}
