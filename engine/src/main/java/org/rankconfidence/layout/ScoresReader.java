package org.rankconfidence.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.Best;
import org.rankconfidence.InputRows;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.guess.Plan;
import org.rankconfidence.guess.Shape;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.rankings.NameOrder;
import org.rankconfidence.rankings.ScoreSheet;
import org.rankconfidence.table.ValueParser;

/** Reads a table in which a row holds an entity, its score, and something that shows how sure that is. */
final class ScoresReader implements Reader {
    private final Source source;
    private final Shape.Scores shape;
    private final Figures scores;
    private final StatedErrors errors;
    private final @Nullable Figures counts;
    private final @Nullable ValueColumn ranks;
    private final @Nullable ValueColumn rankers;
    private final EntityRows entityRows;
    private final Groups<Sheet> groups;

    private static final class Sheet {
        private final Names entities;
        private final List<ScoreSheet.Entry> scored = new ArrayList<>();
        private final List<String> unrated = new ArrayList<>();
        private final List<Group.Unranked> unranked = new ArrayList<>();
        private double topRank = Double.POSITIVE_INFINITY;
        private double topScore = Double.NaN;
        private double bottomRank = Double.NEGATIVE_INFINITY;
        private double bottomScore = Double.NaN;
        private double fewestRankers = Double.POSITIVE_INFINITY;

        Sheet(Source source) {
            this.entities = new Names(source);
        }

        void noteRank(double rank, double score) {
            if (rank < topRank) {
                topRank = rank;
                topScore = score;
            }
            if (rank > bottomRank) {
                bottomRank = rank;
                bottomScore = score;
            }
        }
    }

    ScoresReader(Source source, Shape.Scores shape) {
        Plan plan = source.plan();
        ValueParser plain = source.table().parser();
        this.source = source;
        this.shape = shape;
        this.scores = new Figures(source, plan.values().get(0).column());
        this.errors = new StatedErrors(source, scores);
        this.counts = Figures.of(source, Setting.COUNT);
        this.ranks = shape.ranks()
                .map(column -> new ValueColumn(column, plain, source, null))
                .orElse(null);
        this.rankers = shape.rankers()
                .map(column -> new ValueColumn(column, plain, source, null))
                .orElse(null);
        this.entityRows = new EntityRows(source);
        this.groups = new Groups<>(source, () -> new Sheet(source));
        if (source.fewest() > 1 && counts == null && rankers == null) {
            throw new RankingException(source.setting(Setting.MIN_RANKERS) + " needs the number of values behind each"
                    + " score. Choose their column with " + source.setting(Setting.COUNT) + ".");
        }
    }

    @Override
    public void add(InputRows rows) {
        if (entityRows.isLeftOut(rows)) {
            return;
        }
        double score = scores.read(rows);
        String name = entityRows.name(rows, !Double.isNaN(score));
        if (name.isEmpty()) {
            return;
        }
        Sheet sheet = groups.of(rows);
        entityRows.add(name, sheet.entities, rows, groups);
        long count = counts == null || Double.isNaN(score) ? -1 : count(counts, rows, name);
        double people = rankers == null ? Double.NaN : rankers.read(rows);
        double behind = count >= 0 ? count : people;
        if (Double.isNaN(score) || count == 0) {
            sheet.unrated.add(name);
        } else if (source.fewest() > 1 && behind < source.fewest()) {
            sheet.unranked.add(new Group.Unranked(name, (int) behind));
        } else {
            sheet.scored.add(entry(rows, name, score, count));
            if (ranks != null) {
                sheet.noteRank(ranks.read(rows), score);
            }
            if (people < sheet.fewestRankers) {
                sheet.fewestRankers = people;
            }
        }
    }

    private static long count(Figures column, InputRows rows, String entity) {
        long count = column.count(rows, "");
        if (count < 0) {
            throw column.fault(rows, entity, "its score needs the number of values behind it");
        }
        return count;
    }

    private ScoreSheet.Entry entry(InputRows rows, String name, double score, long count) {
        if (Double.isInfinite(score)) {
            throw scores.fault(rows, name, "a score must be a finite number");
        }
        return new ScoreSheet.Entry(
                name,
                score,
                errors.of(rows, name, score, count),
                count < 0 ? OptionalInt.empty() : OptionalInt.of((int) Math.min(count, Integer.MAX_VALUE)));
    }

    @Override
    public Contents finish() {
        entityRows.warnIfUnnamed();
        return Contents.of(groups, (group, sheet) -> finish(sheet), Optional.empty());
    }

    private Found finish(Sheet sheet) {
        Optional<Best> byRanks = sheet.topScore < sheet.bottomScore
                ? Optional.of(Best.LOWEST)
                : sheet.topScore > sheet.bottomScore ? Optional.of(Best.HIGHEST) : Optional.empty();
        sheet.unranked.sort(Comparator.comparing(Group.Unranked::entity, NameOrder::compare));
        return new Found.Scored(
                new ScoreSheet(sheet.scored, sheet.unrated, shape.independent()),
                sheet.unranked,
                byRanks,
                sheet.fewestRankers);
    }
}
