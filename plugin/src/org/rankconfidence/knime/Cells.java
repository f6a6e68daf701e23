package org.rankconfidence.knime;

import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DataValue;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.StringValue;
import org.knime.core.data.collection.CollectionDataValue;
import org.knime.core.data.collection.ListDataValue;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.time.duration.DurationValue;
import org.knime.core.data.time.localdate.LocalDateValue;
import org.knime.core.data.time.localdatetime.LocalDateTimeValue;
import org.knime.core.data.time.localtime.LocalTimeValue;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeValue;
import org.rankconfidence.InputColumn;
import org.rankconfidence.InputRows;

/** What KNIME's column types and cells are to the engine. */
final class Cells {
    /** Below this, every whole double is exact. */
    private static final double EXACT_LIMIT = 1e15;

    /** The engine reads these from their text, as it would in the file that they came from. */
    private static final List<Class<? extends DataValue>> READ_AS_WRITTEN = List.of(
            BooleanValue.class,
            LocalDateValue.class,
            LocalDateTimeValue.class,
            ZonedDateTimeValue.class,
            LocalTimeValue.class,
            DurationValue.class);

    private Cells() {}

    static List<InputColumn> columns(DataTableSpec spec) {
        return spec.stream()
                .map(column -> new InputColumn(column.getName(), kind(column.getType())))
                .toList();
    }

    private static InputColumn.Type kind(DataType type) {
        // The type of an all-missing column is compatible with everything.
        if (type.isMissingValueType() || type.equals(StringCell.TYPE)) {
            return InputColumn.Type.TEXT;
        }
        if (type.isCompatible(CollectionDataValue.class)) {
            return InputColumn.Type.LIST;
        }
        if (READ_AS_WRITTEN.stream().anyMatch(type::isCompatible)) {
            return InputColumn.Type.UNTYPED;
        }
        if (type.isCompatible(DoubleValue.class)) {
            return InputColumn.Type.NUMBER;
        }
        // A column without a cell class mixes types, as Concatenate makes from numbers and text.
        return type.getCellClass() == null ? InputColumn.Type.TEXT : InputColumn.Type.OTHER;
    }

    /** A cell that is not missing, in a form that the engine cannot misread. */
    static String text(DataCell cell) {
        if (cell instanceof StringCell string) {
            return string.getStringValue();
        }
        if (cell instanceof LocalTimeValue time) {
            // Its own text drops zero seconds, and 00:02 reads as two seconds.
            return DateTimeFormatter.ISO_LOCAL_TIME.format(time.getLocalTime());
        }
        if (cell instanceof DurationValue duration) {
            return duration.getDuration().toString();
        }
        if (cell instanceof CollectionDataValue collection) {
            return elements(collection).collect(Collectors.joining(String.valueOf(InputRows.BETWEEN_ELEMENTS)));
        }
        return name(cell);
    }

    /** A cell that is not missing, as the user sees it, and as saved workflows name a group. */
    static String name(DataCell cell) {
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
            return elements(list).map(element -> element + ";").collect(Collectors.joining());
        }
        return cell.toString();
    }

    /** A set has no order. Sorted, its elements always come in one, which the engine takes for ticks. */
    private static Stream<String> elements(CollectionDataValue collection) {
        Stream<String> names =
                collection.stream().filter(element -> !element.isMissing()).map(Cells::name);
        return collection instanceof ListDataValue ? names : names.sorted();
    }
}
