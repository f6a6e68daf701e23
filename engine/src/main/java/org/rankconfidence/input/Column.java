package org.rankconfidence.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.rankconfidence.InputColumn;
import org.rankconfidence.work.Words;

/**
 * A column of the input table.
 *
 * @param header exactly as the table has it
 */
record Column(int index, String header, InputColumn.Type type, Heading heading) {
    private static final Pattern CODE = Pattern.compile("[A-Z]{1,2}");
    private static final int FEWEST_CODES = 4;

    static List<Column> all(List<InputColumn> columns) {
        // Among "A" to "Z", or country codes, "N" is no count and "ID" no identifier.
        int[] codesByLength = new int[3];
        columns.stream().map(InputColumn::name).filter(Column::isCode).forEach(name -> codesByLength[name.length()]++);
        Map<String, Heading> headings = new HashMap<>();
        List<Column> all = new ArrayList<>();
        for (InputColumn column : columns) {
            String name = column.name();
            boolean code = isCode(name) && codesByLength[name.length()] >= FEWEST_CODES;
            Heading heading = headings.computeIfAbsent(code ? "" : Heading.pattern(name), Heading::of);
            all.add(new Column(all.size(), name, column.type(), heading));
        }
        return all;
    }

    static String list(List<Column> columns) {
        return Words.list(columns.stream().map(Column::name).toList());
    }

    String name() {
        return CellText.clean(header);
    }

    boolean isNumber() {
        return type == InputColumn.Type.NUMBER;
    }

    boolean isText() {
        return type == InputColumn.Type.TEXT;
    }

    boolean mayHoldText() {
        return isText() || type == InputColumn.Type.UNTYPED;
    }

    boolean mayHoldValues() {
        return type != InputColumn.Type.OTHER;
    }

    boolean suggests(Meaning... meanings) {
        for (Meaning meaning : meanings) {
            if (heading.meanings().contains(meaning)) {
                return true;
            }
        }
        return false;
    }

    /** Whether its name says that it holds something about a row other than judgements. */
    boolean describesRows() {
        return suggests(
                Meaning.IDENTIFIER,
                Meaning.SURVEY_RECORD,
                Meaning.BACKGROUND,
                Meaning.PERIOD,
                Meaning.SEGMENT,
                Meaning.COUNT,
                Meaning.SUMMARY);
    }

    /** Data frames save their row labels in a first column without a name. */
    boolean isRowLabels() {
        return index == 0 && name().isEmpty();
    }

    String words() {
        return heading.words();
    }

    String series() {
        return heading.series();
    }

    boolean isNumberedRanker() {
        return heading.seriesOfRankers();
    }

    /** For messages, after the word "column". */
    String label() {
        return name().isEmpty() ? "number " + (index + 1) : Words.quote(name());
    }

    private static boolean isCode(String name) {
        return name.length() <= 2 && CODE.matcher(name).matches();
    }
}
