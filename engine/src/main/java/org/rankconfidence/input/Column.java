package org.rankconfidence.input;

import java.util.ArrayList;
import java.util.List;
import org.rankconfidence.InputColumn;
import org.rankconfidence.work.Words;

/**
 * A column of the input table.
 *
 * @param header exactly as the table has it
 * @param words the header as {@link Meaning} reads it
 */
record Column(int index, String header, InputColumn.Type type, String words) {
    static List<Column> all(List<InputColumn> columns) {
        List<Column> all = new ArrayList<>();
        for (InputColumn column : columns) {
            all.add(new Column(all.size(), column.name(), column.type(), Meaning.words(column.name())));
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

    boolean mayHoldText() {
        return type == InputColumn.Type.TEXT || type == InputColumn.Type.UNTYPED;
    }

    boolean suggests(Meaning... meanings) {
        for (Meaning meaning : meanings) {
            if (meaning.fits(words)) {
                return true;
            }
        }
        return false;
    }

    /** For messages, after the word "column". */
    String label() {
        return name().isEmpty() ? "number " + (index + 1) : Words.quote(name());
    }
}
