package org.rankconfidence.knime;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.knime.node.parameters.widget.choices.util.ColumnSelectionUtil;

/**
 * The choices of a setting that names one column. It is one string, so that one flow variable can set it. Every type
 * of column is offered, because the engine reads numbers that are stored as text.
 */
abstract class ColumnRole implements StringChoicesProvider {
    static final String AUTOMATIC = "<automatic>";
    static final String NONE = "<none>";
    static final String ROW_ID = "<row-id>";

    private final List<StringChoice> special;

    ColumnRole(StringChoice... special) {
        this.special = List.of(special);
    }

    /** The column that a setting names, or null if it leaves that to the engine. */
    static @Nullable String column(@Nullable String setting) {
        return setting == null || setting.isBlank() || setting.equals(AUTOMATIC) || setting.equals(NONE)
                ? null
                : setting;
    }

    @Override
    public List<StringChoice> computeState(NodeParametersInput context) {
        return Stream.concat(
                        special.stream(),
                        ColumnSelectionUtil.getAllColumnsOfFirstPort(context).stream()
                                .map(column -> StringChoice.fromId(column.getName())))
                .toList();
    }

    static final class Names extends ColumnRole {
        Names() {
            super(new StringChoice(AUTOMATIC, "Automatic"), new StringChoice(ROW_ID, "RowID"));
        }
    }

    static final class Guessed extends ColumnRole {
        Guessed() {
            super(new StringChoice(AUTOMATIC, "Automatic"));
        }
    }

    static final class Any extends ColumnRole {}

    static final class Extra extends ColumnRole {
        Extra() {
            super(new StringChoice(NONE, "None"));
        }
    }
}
