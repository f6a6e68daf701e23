package org.rankconfidence.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.Best;
import org.rankconfidence.InputRows;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.rankings.ScoreSheet;
import org.rankconfidence.work.Limits;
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
        private double fewestRankers = Limits.ENOUGH_RANKERS;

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
        this.scores = new ValueColumn(source.roles().require(Setting.VALUE, "the scores"), source.parser());
        this.errors =
                new ValueColumn(source.roles().require(Setting.STANDARD_ERROR, "the standard errors"), source.parser());
        this.entityRows = new EntityRows(source);
        this.ranks = sideColumn("rank");
        this.rankers = sideColumn("rankers");
        this.groups = new Groups<>(source, () -> new Sheet(source));
    }

    /** The group column of the estimator's Ranking table, which comes just before "Entity", if it has no role yet. */
    static Optional<Column> estimatorGroup(Roles roles) {
        List<String> names = roles.all().stream().map(Column::name).toList();
        return names.indexOf("Entity") == 1 && names.indexOf("Rank") == 2
                ? roles.free(column -> column.index() == 0).stream().findFirst()
                : Optional.empty();
    }

    List<Group<ScoreSheet>> read() {
        if (!source.read(this::add)) {
            return List.of();
        }
        entityRows.warnOfNames();
        if (errors.column().suggests(Meaning.DEVIATION)) {
            source.warn(
                    Warning.Kind.SUSPECT_COLUMN,
                    "Column " + errors.column().label() + " is read as standard errors, but is named like a spread of"
                            + " single values. The standard error of a mean is the standard deviation divided by the"
                            + " square root of the count: compute it, and choose it with "
                            + source.setting(Setting.STANDARD_ERROR) + ".");
        }
        estimatorGroup(source.roles())
                .ifPresent(column -> source.warn(
                        Warning.Kind.COLUMN_LEFT_OUT,
                        "Column " + column.label() + " looks like the estimator's groups, whose scores cannot be"
                                + " compared. Choose it with " + source.setting(Setting.GROUP) + "."));
        return groups.finish(
                this::finish,
                sheet -> sheet.scored().stream().map(ScoreSheet.Entry::entity).toList());
    }

    private @Nullable ValueColumn sideColumn(String words) {
        return source.roles().free(column -> column.words().equals(words)).stream()
                .findFirst()
                .map(column -> new ValueColumn(column, source.parser()))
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
        String text = CellText.clean(rows.text(column.index()));
        return new RankingException(Source.cell(rows, column)
                + (text.isEmpty() ? " is blank" : " holds " + Words.quote(text)) + " for " + Words.quote(entity)
                + ", but " + rule + ". Correct it, or remove the row.");
    }

    private ScoreSheet finish(String group, Sheet sheet) {
        Names.warnOfSimilar(sheet.entities.list(), "entities", group, source);
        boolean highest = source.highestIsBest();
        if (ranks != null && (highest ? sheet.topScore < sheet.bottomScore : sheet.topScore > sheet.bottomScore)) {
            source.warn(
                    group,
                    Warning.Kind.WRONG_DIRECTION,
                    "The " + (highest ? "highest" : "lowest") + " value in column "
                            + scores.column().label()
                            + " is read as the best, but column "
                            + ranks.column().label()
                            + " runs the other way. To follow it, "
                            + source.choose(highest ? Best.LOWEST : Best.HIGHEST) + ".");
        }
        if (rankers != null && sheet.fewestRankers < Limits.ENOUGH_RANKERS) {
            source.warn(
                    group,
                    Warning.Kind.INTERVALS_TOO_NARROW,
                    "Column " + rankers.column().label() + " goes down to " + CellText.show(sheet.fewestRankers)
                            + ". With fewer than " + Limits.ENOUGH_RANKERS + " rankers these intervals can be"
                            + " too narrow, and scores alone cannot show whether they are. Compute the intervals"
                            + " from the rankers' own table to have that checked.");
        }

        return new ScoreSheet(sheet.scored, sheet.unrated);
    }
}
