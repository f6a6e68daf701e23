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
import org.rankconfidence.rankings.RankerSorter;
import org.rankconfidence.table.Column;

/** One group's games or MaxDiff tasks. Each is a small ranking, and one person's are one cluster. */
final class Trials {
    private final Source source;
    private final Sampling sampling;
    private final @Nullable Column rankerColumn;
    private final Evidence.Counted counted;
    private final Names entities;
    private final Panel panel;
    private final People people;
    /** The people who have a trial that counts, and the place of each person among them. */
    private final List<String> judges = new ArrayList<>();

    private final Map<Integer, Integer> judgeOfPerson = new HashMap<>();

    Trials(Source source, Sampling sampling, RankerSorter sorter, Evidence.Counted counted) {
        this.source = source;
        this.sampling = sampling;
        this.rankerColumn = source.plan().column(Setting.RANKER);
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

    /** Who judged the current row. Without a ranker column it is nobody in particular. */
    People.Person judge(InputRows rows) {
        if (rankerColumn == null) {
            return new People.Person(0, "", sampling.cluster(rows), sampling.weight(rows));
        }
        String name = Source.name(rows, rankerColumn);
        if (name.isEmpty()) {
            throw new RankingException(Source.found(rows, rankerColumn) + ", so it is not known whose other judgements"
                    + " this one goes with. Fill in a name, a new one if the ranker is unknown, or"
                    + " choose another column"
                    + " with " + source.setting(Setting.RANKER) + ".");
        }
        return people.of(name, rows);
    }

    /** Announces a trial, whose values the panel must be given next. The judge's weight is above 0. */
    void describe(People.Person judge) {
        if (rankerColumn == null) {
            panel.describe(judge.weight(), judge.cluster());
            return;
        }
        int number = judgeOfPerson.computeIfAbsent(judge.number(), person -> judges.size());
        if (number == judges.size()) {
            judges.add(judge.name());
        }
        panel.describe(judge.weight(), judge.cluster(), number);
    }

    Contents.Judged finish() {
        String noun = counted == Evidence.Counted.GAMES ? "Game " : "Task ";
        return rankerColumn == null
                ? panel.finishAnonymous(entities.list(), row -> noun + (row + 1), counted)
                : panel.finishWithPeople(entities.list(), judges);
    }
}
