package org.rankconfidence.cli.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.RankOptions;
import org.rankconfidence.ResultColumn;
import org.rankconfidence.ResultRow;
import org.rankconfidence.ResultTable;

/** The figures of a simulation, as a table. */
record SimulationTable(List<ResultColumn> columns, List<ResultRow> rows) implements ResultTable {
    static SimulationTable summary(List<Tally> tallies) {
        return new SimulationTable(
                columns(Stream.of(
                                "Simultaneous Coverage",
                                "Lowest Individual Coverage",
                                "Mean Width",
                                "Warned",
                                "Unwarned Misses")
                        .map(SimulationTable::decimal)),
                tallies.stream()
                        .map(tally -> row(
                                tally,
                                0,
                                tally.coverage(),
                                tally.lowestIndividualCoverage(),
                                tally.meanWidth(),
                                tally.warned(),
                                tally.unwarnedMisses()))
                        .toList());
    }

    static SimulationTable entities(List<Tally> tallies) {
        List<ResultRow> rows = new ArrayList<>();
        for (Tally tally : tallies) {
            double[] scores = tally.trueScores();
            for (int entity = 0; entity < scores.length; entity++) {
                double coverage = tally.individualCoverage(entity);
                rows.add(row(tally, entity, entity + 1, scores[entity], Double.isNaN(coverage) ? null : coverage));
            }
        }
        return new SimulationTable(
                columns(Stream.of(
                        new ResultColumn("Entity", ResultColumn.Type.INTEGER),
                        decimal("True Score"),
                        decimal("Individual Coverage"))),
                rows);
    }

    static SimulationTable changes(List<ChangeTally> tallies) {
        return new SimulationTable(
                cellColumns(Stream.of(
                        decimal("Paired"),
                        decimal("Simultaneous Coverage"),
                        decimal("Mean Width"),
                        decimal("Power"),
                        decimal("Unwarned Misses"),
                        new ResultColumn("Criterion", ResultColumn.Type.TEXT))),
                tallies.stream()
                        .map(tally -> row(
                                tally.cell(),
                                List.of(tally.returning()),
                                tally.criterion(),
                                tally.coverage(),
                                tally.meanWidth(),
                                tally.power(),
                                tally.unwarnedMisses(),
                                tally.criterion().keyword()))
                        .toList());
    }

    static SimulationTable looks(List<LooksStudy.Watch> watches) {
        return new SimulationTable(
                columns(Stream.of(
                        new ResultColumn("Looks", ResultColumn.Type.INTEGER),
                        decimal("Simultaneous Coverage"),
                        decimal("With Divided Risk"))),
                watches.stream()
                        .map(watch -> row(
                                watch.cell,
                                way(watch.options),
                                watch.looks,
                                watch.looks,
                                watch.coverage(),
                                watch.dividedCoverage()))
                        .toList());
    }

    private static List<ResultColumn> columns(Stream<ResultColumn> figures) {
        return cellColumns(Stream.concat(
                Stream.of(
                        new ResultColumn("Criterion", ResultColumn.Type.TEXT),
                        new ResultColumn("Method", ResultColumn.Type.TEXT)),
                figures));
    }

    private static List<ResultColumn> cellColumns(Stream<ResultColumn> rest) {
        return Stream.concat(
                        Stream.of(
                                new ResultColumn("Population", ResultColumn.Type.TEXT),
                                new ResultColumn("Rankers", ResultColumn.Type.INTEGER)),
                        rest)
                .toList();
    }

    private static ResultColumn decimal(String name) {
        return new ResultColumn(name, ResultColumn.Type.DECIMAL);
    }

    private static ResultRow row(Tally tally, int part, @Nullable Object... figures) {
        return row(tally.cell(), way(tally.options()), part, figures);
    }

    private static List<Object> way(RankOptions options) {
        return List.of(options.criterion().keyword(), options.method().keyword());
    }

    private static ResultRow row(Cell cell, List<Object> way, Object part, @Nullable Object... figures) {
        List<@Nullable Object> cells = new ArrayList<>(List.of(cell.population().keyword(), cell.size()));
        cells.addAll(way);
        String id = cells + " " + part;
        cells.addAll(Arrays.asList(figures));
        return new ResultRow(id, cells);
    }

    @Override
    public long rowCount() {
        return rows.size();
    }

    @Override
    public Iterator<ResultRow> iterator() {
        return rows.iterator();
    }
}
