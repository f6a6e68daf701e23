package org.rankconfidence.layout;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.Best;
import org.rankconfidence.InputRows;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.guess.Plan;
import org.rankconfidence.guess.Shape;
import org.rankconfidence.table.CellText;
import org.rankconfidence.table.Flag;
import org.rankconfidence.table.ListStyle;
import org.rankconfidence.work.Words;

/** Reads a table in which a row holds what one respondent picked or ticked, or one entity's votes. */
final class ChoicesReader implements Reader {
    private static final List<Double> SCALE = List.of(0.0, 1.0);
    private static final int MOST_TEXTS_REMEMBERED = 1_000;

    private final Source source;
    private final List<Plan.Values> columns;
    private final Sampling sampling;
    private final Groups<Pool> groups;
    private final EntityRows entityRows;
    private final ListCells cells;
    private final @Nullable Figures votes;
    private final Map<String, Mark> marks = new HashMap<>();
    private int[] chosen;
    private long unanswered;

    /** What a cell says of the entity that heads its column. */
    private enum Mark {
        TICK,
        NO,
        BLANK
    }

    ChoicesReader(Source source) {
        this.source = source;
        this.columns = source.plan().values();
        this.sampling = new Sampling(source);
        this.groups = new Groups<>(source, this::open);
        this.entityRows = new EntityRows(source);
        this.cells = new ListCells(source);
        this.votes = source.plan().shape() instanceof Shape.Votes
                ? new Figures(source, source.plan().required(Setting.COUNT))
                : null;
        this.chosen = new int[columns.size() + 1];
    }

    /** Where each entity has a column, its number is that column's position. */
    private Pool open() {
        Pool pool = new Pool(source, sampling);
        if (source.plan().shape() instanceof Shape.TicksAcross) {
            for (Plan.Values column : columns) {
                int known = pool.entities().size();
                if (pool.entities().entityNumberOf(column.name()) < known) {
                    throw new RankingException("Two columns stand for " + Words.quote(column.name())
                            + ". Rename one, or choose the others with " + source.setting(Setting.COLUMNS) + ".");
                }
            }
        }
        return pool;
    }

    @Override
    public void add(InputRows rows) {
        if (votes != null) {
            addVotes(rows, votes);
        } else if (source.plan().shape() instanceof Shape.TicksAcross) {
            addTicks(rows);
        } else {
            addPicks(rows);
        }
    }

    private void addVotes(InputRows rows, Figures column) {
        if (entityRows.isLeftOut(rows)) {
            return;
        }
        long count = column.count(
                rows,
                "If these are shares, they say nothing of how sure they are: multiply them by the number of voters.");
        String name = entityRows.name(rows, count > 0);
        if (!name.isEmpty()) {
            Pool pool = groups.of(rows);
            chosen[0] = pool.entities().entityNumberOf(name);
            enter(pool, rows, 1, count);
        }
    }

    private void addTicks(InputRows rows) {
        int size = 0;
        boolean answered = false;
        for (int at = 0; at < columns.size(); at++) {
            Mark mark = mark(rows, columns.get(at));
            answered |= mark != Mark.BLANK;
            if (mark == Mark.TICK) {
                chosen[size++] = at;
            }
        }
        if (answered) {
            enter(groups.of(rows), rows, size, sampling.count(rows));
        } else {
            skip(rows);
        }
    }

    private Mark mark(InputRows rows, Plan.Values column) {
        double number = rows.number(column.column().index());
        if (!Double.isNaN(number)) {
            return source.table().parser().isNotRated(number) ? Mark.BLANK : number == 0 ? Mark.NO : Mark.TICK;
        }
        String text = CellText.clean(rows.text(column.column().index()));
        if (text.isEmpty()) {
            return Mark.BLANK;
        }
        // An option may itself be called "No" or "N/A".
        if (text.equals(column.name()) && Double.isNaN(CellText.number(text))) {
            return Mark.TICK;
        }
        return marks.size() < MOST_TEXTS_REMEMBERED || marks.containsKey(text)
                ? marks.computeIfAbsent(text, this::markOf)
                : markOf(text);
    }

    private Mark markOf(String text) {
        return source.table().parser().isBlank(text) ? Mark.BLANK : Flag.of(text) == 0 ? Mark.NO : Mark.TICK;
    }

    private void addPicks(InputRows rows) {
        List<ListStyle.Entry> entries = cells.read(rows);
        if (entries.isEmpty()) {
            skip(rows);
            return;
        }
        Pool pool = groups.of(rows);
        if (entries.size() > chosen.length) {
            chosen = new int[2 * entries.size()];
        }
        for (int at = 0; at < entries.size(); at++) {
            chosen[at] = pool.entities().entityNumberOf(entries.get(at).name());
        }
        Arrays.sort(chosen, 0, entries.size());
        int size = 1;
        for (int at = 1; at < entries.size(); at++) {
            if (chosen[at] != chosen[size - 1]) {
                chosen[size++] = chosen[at];
            }
        }
        enter(pool, rows, size, sampling.count(rows));
    }

    private void skip(InputRows rows) {
        unanswered += sampling.isFilled(rows) ? sampling.count(rows) : 1;
    }

    private void enter(Pool pool, InputRows rows, int size, long count) {
        if (count > 0) {
            double weight = sampling.weight(rows);
            int unit = pool.unit(rows);
            if (weight > 0) {
                pool.builder().addChoice(chosen, size, count, weight, unit);
            }
        }
    }

    @Override
    public Contents finish() {
        entityRows.warnIfUnnamed();
        cells.warnOfHeaders();
        Best best = Worths.bestOfCounts(source.plan());
        return Contents.of(groups, (group, pool) -> pool.finish(best, SCALE), Optional.empty())
                .withUnanswered(unanswered);
    }
}
