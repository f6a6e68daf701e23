package org.rankconfidence.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.rankconfidence.InputColumn;
import org.rankconfidence.InputRows;
import org.rankconfidence.InputTable;
import org.rankconfidence.cli.file.Bytes;
import org.rankconfidence.cli.file.Doubts;
import org.rankconfidence.cli.options.Arguments;

/** A whole file as the engine would see it. A cell is a Double, a String or null. */
public record Read(List<String> names, List<List<Object>> rows, List<String> warnings) {
    public static Read of(String csv) throws IOException {
        return of(csv.getBytes(UTF_8));
    }

    public static Read of(byte[] file, String... options) throws IOException {
        return of(new ByteArrayInputStream(file), options);
    }

    public static Read of(InputStream file, String... options) throws IOException {
        Arguments arguments = new Arguments();
        FileOptions.addTo(arguments);
        arguments.parse(List.of(options));
        Doubts doubts = new Doubts();
        try (Bytes bytes = Bytes.of(file)) {
            return of(FileOptions.of(arguments).open(bytes, doubts), doubts);
        }
    }

    private static Read of(InputTable table, Doubts doubts) {
        try (InputRows cursor = table.open()) {
            List<List<Object>> rows = new ArrayList<>();
            while (cursor.next()) {
                List<Object> row = new ArrayList<>();
                for (int column = 0; column < table.columns().size(); column++) {
                    double number = cursor.number(column);
                    row.add(Double.isNaN(number) ? cursor.text(column) : number);
                }
                rows.add(row);
            }
            return new Read(table.columns().stream().map(InputColumn::name).toList(), rows, doubts.messages());
        }
    }

    public List<Object> column(int index) {
        return rows.stream().map(row -> row.get(index)).toList();
    }
}
