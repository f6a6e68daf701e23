package org.rankconfidence.knime;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.NodeParametersInput;
import org.rankconfidence.Best;
import org.rankconfidence.Blanks;
import org.rankconfidence.DataGuess;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputColumn;
import org.rankconfidence.Layout;
import org.rankconfidence.Setting;
import org.rankconfidence.Wording;
import org.rankconfidence.knime.Choices.ColumnsChoice;

/** The dialog's Data section applied to one table: the columns and the options that the engine gets. */
final class DataSettings {
    private final RankingParameters parameters;
    private final DataTableSpec spec;
    private final List<InputColumn> columns;
    private final DataOptions options;

    DataSettings(RankingParameters parameters, DataTableSpec spec) {
        this.parameters = parameters;
        this.spec = spec;
        this.columns = new ArrayList<>(Cells.columns(spec));
        DataOptions roles = DataOptions.defaults()
                .withLayout(Choices.twin(parameters.layout(), Layout.class))
                .withEntityColumn(column(Setting.ENTITY, parameters.entityColumn))
                .withRankerColumn(column(Setting.RANKER, parameters.rankerColumn))
                .withValueColumn(column(Setting.VALUE, parameters.valueColumn))
                .withStandardErrorColumn(column(Setting.STANDARD_ERROR, parameters.standardErrorColumn))
                .withCountColumn(column(Setting.COUNT, parameters.countColumn))
                .withGroupColumn(column(Setting.GROUP, parameters.groupColumn));
        this.options = roles.withColumns(columnsAreChosen() ? chosenColumns(roles) : List.of())
                .withBest(uses(Setting.BEST) ? Choices.twin(parameters.best, Best.class) : roles.best())
                .withBlanks(uses(Setting.BLANKS) ? Choices.twin(parameters.blanks, Blanks.class) : roles.blanks())
                .withScale(uses(Setting.SCALE) ? lines(parameters.scale) : List.of())
                .withNotRated(lines(parameters.notRated));
    }

    static DataOptions guess(NodeParametersInput input) {
        return input.getInTableSpec(0).map(Cells::columns).map(DataGuess::from).orElseGet(DataOptions::defaults);
    }

    /** The table's columns, followed by the RowID if a setting asks for it. */
    List<InputColumn> columns() {
        return columns;
    }

    DataOptions options() {
        return options;
    }

    Optional<DataColumnSpec> groupColumn() {
        return options.groupColumn().map(spec::getColumnSpec);
    }

    /** The engine would take an empty choice to mean every column. */
    void checkChosenColumns() throws InvalidSettingsException {
        if (columnsAreChosen() && options.columns().isEmpty()) {
            throw new InvalidSettingsException("No value column is chosen. Add some to \"Chosen columns\", or set "
                    + Wording.DIALOG.name(Setting.COLUMNS) + " to \"All suitable\".");
        }
    }

    private boolean uses(Setting setting) {
        return parameters.layout().uses(setting);
    }

    private boolean columnsAreChosen() {
        return uses(Setting.COLUMNS) && parameters.valueColumns == ColumnsChoice.CHOSEN;
    }

    private @Nullable String column(Setting role, String setting) {
        if (!uses(role)) {
            return null;
        }
        if (ColumnRole.ROW_ID.equals(setting) && (role == Setting.ENTITY || role == Setting.RANKER)) {
            String name = DataTableSpec.getUniqueColumnName(spec, "RowID");
            if (columns.size() == spec.getNumColumns()) {
                columns.add(new InputColumn(name, InputColumn.Type.TEXT));
            }
            return name;
        }
        return ColumnRole.column(setting);
    }

    /** Keeps the chosen columns that have vanished, so that the engine reports them. */
    private List<String> chosenColumns(DataOptions roles) {
        List<String> taken = Stream.of(
                        roles.entityColumn(), roles.rankerColumn(), roles.countColumn(), roles.groupColumn())
                .flatMap(Optional::stream)
                .toList();
        return Stream.concat(
                        Stream.of(parameters.chosenColumns.filterFromFullSpec(spec)),
                        Stream.of(parameters.chosenColumns.getMissingSelectedFromFullSpec(spec)))
                .filter(name -> !taken.contains(name))
                .toList();
    }

    private static List<String> lines(@Nullable String text) {
        return text == null
                ? List.of()
                : text.lines()
                        .map(String::strip)
                        .filter(line -> !line.isEmpty())
                        .toList();
    }
}
