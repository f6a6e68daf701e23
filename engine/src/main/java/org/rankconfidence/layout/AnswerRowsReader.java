package org.rankconfidence.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.rankconfidence.InputRows;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.guess.Shape;

/** Reads a cross-tab in which a column is an entity, and a row counts one answer. */
final class AnswerRowsReader implements Reader {
    private final Source source;
    private final Shape.AnswerRows shape;
    private final List<Figures> columns;
    private final Sampling sampling;
    private final Groups<Sheet> groups;
    private final String needBase;

    /** One group. Shares wait for their base, which may come last. */
    private static final class Sheet {
        /** By the answer's worth, and then by column. */
        private final Map<Double, double[]> cells = new TreeMap<>();

        private long[] bases = {};
    }

    AnswerRowsReader(Source source, Shape.AnswerRows shape) {
        this.source = source;
        this.shape = shape;
        this.columns = source.plan().valueColumns().stream()
                .map(column -> new Figures(source, column))
                .toList();
        this.sampling = new Sampling(source);
        this.groups = new Groups<>(source, Sheet::new);
        this.needBase = "If these are shares, they say nothing of how sure they are without their base: add a row named"
                + " \"Base\" with the number that each column is a share of.";
        Demands.checkScale(
                shape.worths().values(),
                "The answers in column " + shape.labels().label(),
                source);
    }

    @Override
    public void add(InputRows rows) {
        String label = Source.name(rows, shape.labels());
        Double worth = shape.worths().get(label);
        if (worth != null) {
            double[] cells = groups.of(rows).cells.computeIfAbsent(worth, key -> new double[columns.size()]);
            for (int at = 0; at < cells.length; at++) {
                double cell = shape.whole() > 0
                        ? Shares.read(columns.get(at), rows, shape.whole()) / shape.whole()
                        : columns.get(at).count(rows, needBase);
                cells[at] += cell > 0 ? cell : 0;
            }
        } else if (!label.isEmpty() && label.equals(shape.baseRow())) {
            groups.of(rows).bases =
                    columns.stream().mapToLong(column -> base(rows, column)).toArray();
        }
    }

    /** It is a plain number, though the column's shares carry a sign. */
    private long base(InputRows rows, Figures shares) {
        return new Figures(source, shares.column(), source.table().parser()).count(rows, "");
    }

    @Override
    public Contents finish() {
        return Contents.of(groups, this::finish, Optional.empty());
    }

    private Found finish(String group, Sheet sheet) {
        Pool pool = new Pool(source, sampling);
        List<Double> worths = List.copyOf(sheet.cells.keySet());
        for (int at = 0; at < columns.size(); at++) {
            int entity = pool.entities()
                    .entityNumberOf(source.plan().values().get(at).name());
            long[] counts = counts(sheet, at, group);
            for (int answer = 0; answer < counts.length; answer++) {
                pool.tally(entity, worths.get(answer), counts[answer]);
            }
        }
        return pool.finish(
                Worths.bestOfCounts(source.plan()), List.copyOf(shape.worths().values()));
    }

    private long[] counts(Sheet sheet, int at, String group) {
        double[] cells =
                sheet.cells.values().stream().mapToDouble(row -> row[at]).toArray();
        if (shape.whole() == 0 || Arrays.stream(cells).sum() == 0) {
            return Arrays.stream(cells).mapToLong(cell -> (long) cell).toArray();
        }
        String shares = "The shares in column " + columns.get(at).column().label() + Groups.within(group);
        if (sheet.bases.length == 0 || sheet.bases[at] < 0) {
            throw new RankingException(shares + " have no base. " + needBase);
        }
        if (Shares.excess(cells) > 0) {
            throw new RankingException(shares + " add up to " + Shares.sum(cells) + ". Correct them, or choose the"
                    + " column that tells the questions apart with " + source.setting(Setting.GROUP) + ".");
        }
        return Shares.counts(cells, sheet.bases[at]);
    }
}
