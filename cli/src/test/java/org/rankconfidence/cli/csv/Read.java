package org.rankconfidence.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rankconfidence.InputColumn;
import org.rankconfidence.InputRows;

/** A whole file as the engine would see it. A cell is a Double, a String or null. */
record Read(List<String> names, List<List<Object>> rows, List<String> warnings) {
    static Read of(String csv) throws IOException {
        return of(csv.getBytes(UTF_8));
    }

    static Read of(byte[] file) throws IOException {
        return of(new ByteArrayInputStream(file));
    }

    static Read of(InputStream file) throws IOException {
        try (CsvTable table = CsvTable.of(file, Optional.empty());
                InputRows cursor = table.open()) {
            List<List<Object>> rows = new ArrayList<>();
            while (cursor.next()) {
                List<Object> row = new ArrayList<>();
                for (int column = 0; column < table.columns().size(); column++) {
                    double number = cursor.number(column);
                    row.add(Double.isNaN(number) ? cursor.text(column) : number);
                }
                rows.add(row);
            }
            return new Read(table.columns().stream().map(InputColumn::name).toList(), rows, table.warnings());
        }
    }

    List<Object> column(int index) {
        return rows.stream().map(row -> row.get(index)).toList();
    }
}
