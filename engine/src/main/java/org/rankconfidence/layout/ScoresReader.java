package org.rankconfidence.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.Best;
import org.rankconfidence.InputRows;
import org.rankconfidence.RankingException;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.rankings.ScoreSheet;
import org.rankconfidence.table.Column;
import org.rankconfidence.work.Words;

/** Reads a table in which a row holds an entity, its score and its standard error. */
final class ScoresReader {

    private final Source source;
    private final ValueColumn scores;
    private final ValueColumn errors;
    private final @Nullable ValueColumn ranks;
    private final @Nullable ValueColumn rankers;
    private final EntityRows entityRows;
    private final Groups<Sheet> groups;

    private static final class Sheet {
        private final Names entities;
        private final List<ScoreSheet.Entry> scored = new ArrayList<>();
        private final List<String> unrated = new ArrayList<>();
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

    ScoresReader(Source source) {
        this.source = source;
        List<ValueColumn> both = new Grid(source).columns();
        this.scores = both.get(0);
        this.errors = both.get(1);
        this.entityRows = new EntityRows(source);
        this.ranks = sideColumn("rank");
        this.rankers = sideColumn("rankers");
        this.groups = new Groups<>(source, () -> new Sheet(source));
    }

    Contents read() {
        source.read(this::add);
        entityRows.warnIfUnnamed();
        List<String> names = groups.names();
        List<Group<Contents.Scored>> sheets = groups.finish(
                (group, sheet) -> finish(sheet),
                found -> found.sheet().scored().stream()
                        .map(ScoreSheet.Entry::entity)
                        .toList());
        return new Contents(List.of(), sheets, List.of(), Optional.empty(), names);
    }

    private @Nullable ValueColumn sideColumn(String words) {
        return source.plan().leftOut().stream()
                .filter(column -> column.words().equals(words))
                .findFirst()
                .map(column -> new ValueColumn(column, source.table().parser()))
                .orElse(null);
    }

    private void add(InputRows rows) {
        double score = scores.read(rows);
        double error = errors.read(rows);
        if (scores.strayCount() + errors.strayCount() > 0) {
            Strays.refuse(List.of(scores, errors), source);
        }
        String name = entityRows.name(rows, !Double.isNaN(score));
        if (name.isEmpty()) {
            return;
        }
        Sheet sheet = groups.of(rows);
        entityRows.add(name, sheet.entities, rows, groups);
        if (Double.isNaN(score)) {
            sheet.unrated.add(name);
            return;
        }
        if (Double.isInfinite(score)) {
            throw fault(rows, scores.column(), name, "a score must be a finite number");
        }
        if (!Double.isFinite(error) || error < 0) {
            throw fault(rows, errors.column(), name, "a standard error must be a finite number from 0 up");
        }
        sheet.scored.add(new ScoreSheet.Entry(name, score, error));
        if (ranks != null) {
            sheet.noteRank(ranks.read(rows), score);
        }
        double count = rankers == null ? Double.NaN : rankers.read(rows);
        if (count < sheet.fewestRankers) {
            sheet.fewestRankers = count;
        }
    }

    private RankingException fault(InputRows rows, Column column, String entity, String rule) {
        return new RankingException(Source.found(rows, column) + " for " + Words.quote(entity) + ", but " + rule
                + ". Correct it, or remove the row.");
    }

    private static Contents.Scored finish(Sheet sheet) {
        Optional<Best> byRanks = sheet.topScore < sheet.bottomScore
                ? Optional.of(Best.LOWEST)
                : sheet.topScore > sheet.bottomScore ? Optional.of(Best.HIGHEST) : Optional.empty();
        return new Contents.Scored(new ScoreSheet(sheet.scored, sheet.unrated, false), byRanks, sheet.fewestRankers);
    }
}
