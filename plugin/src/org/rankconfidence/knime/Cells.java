package org.rankconfidence.knime;

import java.util.List;
import java.util.stream.Collectors;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.StringValue;
import org.knime.core.data.collection.ListDataValue;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.StringCell;
import org.rankconfidence.InputColumn;

/** What KNIME's column types and cells are to the engine. */
final class Cells {
    /** Below this, every whole double is exact. */
    private static final double EXACT_LIMIT = 1e15;

    private Cells() {}

    static List<InputColumn> columns(DataTableSpec spec) {
        return spec.stream()
                .map(column -> new InputColumn(column.getName(), kind(column.getType())))
                .toList();
    }

    private static InputColumn.Type kind(DataType type) {
        // The type of an all-missing column is compatible with everything.
        if (type.isMissingValueType() || type.equals(StringCell.TYPE) || type.isCompatible(ListDataValue.class)) {
            return InputColumn.Type.TEXT;
        }
        if (type.isCompatible(BooleanValue.class)) {
            return InputColumn.Type.OTHER;
        }
        if (type.isCompatible(DoubleValue.class)) {
            return InputColumn.Type.NUMBER;
        }
        // A column without a cell class mixes types, as Concatenate makes from numbers and text.
        return type.getCellClass() == null ? InputColumn.Type.TEXT : InputColumn.Type.OTHER;
    }

    /** A cell that is not missing, as the user sees it. A list cell reads as an ordered list does in text. */
    static String text(DataCell cell) {
        if (cell instanceof StringValue string) {
            return string.getStringValue();
        }
        if (cell instanceof DoubleCell number) {
            double value = number.getDoubleValue();
            return value == Math.rint(value) && Math.abs(value) < EXACT_LIMIT
                    ? Long.toString((long) value)
                    : Double.toString(value);
        }
        if (cell instanceof ListDataValue list) {
            return list.stream()
                    .filter(element -> !element.isMissing())
                    .map(element -> text(element) + ";")
                    .collect(Collectors.joining());
        }
        return cell.toString();
    }
}
