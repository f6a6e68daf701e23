package org.rankconfidence.knime.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;

/** An input table whose rows are made on demand. */
record Table(DataTableSpec spec, int size, IntFunction<DataRow> row) {
    static final Path ROOT = Path.of(System.getProperty("project.root"));

    /**
     * Reads comma-separated lines. A column holds strings unless its name ends in {@code :int}, {@code :long},
     * {@code :double} or {@code :boolean}. An empty cell is missing.
     */
    static Table of(String text) {
        List<String[]> lines = text.lines().map(line -> line.split(",", -1)).toList();
        String[] header = lines.get(0);
        String[] names = new String[header.length];
        DataType[] types = new DataType[header.length];
        for (int column = 0; column < header.length; column++) {
            String[] parts = header[column].split(":");
            names[column] = parts[0];
            types[column] = type(parts.length > 1 ? parts[1] : "string");
        }
        return new Table(
                new DataTableSpec(names, types),
                lines.size() - 1,
                row -> row(row, types.length, column -> cell(lines.get(row + 1)[column], types[column])));
    }

    static Table nfl() throws IOException {
        return of(example("nfl.csv").replaceAll("(Expert \\d+)", "$1:int"));
    }

    static String example(String name) throws IOException {
        return Files.readString(ROOT.resolve("examples").resolve(name));
    }

    /** A row for each ranker, with noisy ratings in which later columns tend to be higher. */
    static Table survey(int entities, int rankers, double blankShare) {
        String[] names = IntStream.range(0, entities).mapToObj(i -> "Item " + i).toArray(String[]::new);
        DataType[] types =
                IntStream.range(0, entities).mapToObj(i -> IntCell.TYPE).toArray(DataType[]::new);
        return new Table(new DataTableSpec(names, types), rankers, row -> {
            var random = new SplittableRandom(row);
            return row(
                    row,
                    entities,
                    column -> random.nextDouble() < blankShare
                            ? DataType.getMissingCell()
                            : new IntCell(1 + column + random.nextInt(2 * entities)));
        });
    }

    /** The same table with one column turned into another type. */
    Table convert(int column, DataType type, Function<DataCell, DataCell> conversion) {
        DataType[] types = spec.stream().map(DataColumnSpec::getType).toArray(DataType[]::new);
        types[column] = type;
        return new Table(new DataTableSpec(spec.getColumnNames(), types), size, index -> {
            DataRow old = row.apply(index);
            return row(index, types.length, at -> at == column ? conversion.apply(old.getCell(at)) : old.getCell(at));
        });
    }

    static DataRow row(int row, int columns, IntFunction<DataCell> cell) {
        return new DefaultRow(
                "Row" + row, IntStream.range(0, columns).mapToObj(cell).toArray(DataCell[]::new));
    }

    private static DataType type(String name) {
        return switch (name) {
            case "int" -> IntCell.TYPE;
            case "long" -> LongCell.TYPE;
            case "double" -> DoubleCell.TYPE;
            case "boolean" -> BooleanCell.TYPE;
            case "string" -> StringCell.TYPE;
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static DataCell cell(String text, DataType type) {
        if (text.isEmpty()) {
            return DataType.getMissingCell();
        } else if (type.equals(IntCell.TYPE)) {
            return new IntCell(Integer.parseInt(text));
        } else if (type.equals(LongCell.TYPE)) {
            return new LongCell(Long.parseLong(text));
        } else if (type.equals(DoubleCell.TYPE)) {
            return new DoubleCell(Double.parseDouble(text));
        } else if (type.equals(BooleanCell.TYPE)) {
            return BooleanCell.BooleanCellFactory.create(Boolean.parseBoolean(text));
        }
        return new StringCell(text);
    }
}
