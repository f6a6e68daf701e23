package org.rankconfidence.knime;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataTable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.EffectPredicateProvider.PredicateInitializer;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.rankconfidence.DataOptions;

/** Offers the values of the group column as the baseline. */
final class Baselines implements StringChoicesProvider {
    static final String EARLIEST = "<earliest>";

    /** More than a list can usefully show. A flow variable can name any other. */
    private static final int MOST = 1000;

    private @Nullable Supplier<String> group;
    private @Nullable Supplier<String> baseline;

    interface Current extends ParameterReference<String> {}

    /** Whether the dialog is that of Rank Comparison. */
    static boolean areIn(PredicateInitializer dialog) {
        return !dialog.isMissing(Current.class);
    }

    @Override
    public void init(StateProviderInitializer dialog) {
        dialog.computeAfterOpenDialog();
        group = dialog.computeFromValueSupplier(Shown.Group.class);
        baseline = dialog.getValueSupplier(Current.class);
    }

    @Override
    public List<StringChoice> computeState(NodeParametersInput input) {
        Stream<String> names = Optional.ofNullable(
                        ColumnRole.column(Objects.requireNonNull(group).get()))
                .flatMap(name -> input.getInTableSpec(0).map(spec -> spec.getColumnSpec(name)))
                .flatMap(column -> values(column, input).map(cells -> names(cells, column)))
                // While the values are unknown, the dialog must not call the saved one missing.
                .orElseGet(() -> Stream.ofNullable(ColumnRole.column(
                                Objects.requireNonNull(baseline).get()))
                        .filter(saved -> !saved.equals(EARLIEST)));
        return Stream.concat(
                        Stream.of(
                                new StringChoice(EARLIEST, "Earliest"),
                                new StringChoice(ColumnRole.AUTOMATIC, "First by name")),
                        names.map(StringChoice::fromId))
                .toList();
    }

    /** The rows come first: a domain lists no numbers, and keeps values that a filter has removed. */
    private static Optional<Collection<DataCell>> values(DataColumnSpec column, NodeParametersInput input) {
        return input.getInTable(0)
                .map(table -> scan(table, table.getSpec().findColumnIndex(column.getName())))
                .or(() -> Optional.ofNullable(column.getDomain().getValues()));
    }

    private static Collection<DataCell> scan(BufferedDataTable table, int column) {
        Set<DataCell> cells = new HashSet<>();
        try (var rows = table.cursor(TableFilter.materializeCols(column))) {
            while (rows.canForward() && cells.size() < MOST) {
                cells.add(rows.forward().getAsDataCell(column));
            }
        }
        return cells;
    }

    private static Stream<String> names(Collection<DataCell> cells, DataColumnSpec column) {
        return cells.stream()
                .map(cell -> cell instanceof StringCell text
                        ? new StringCell(text.getStringValue().strip())
                        : cell)
                .sorted(column.getType().getComparator())
                .map(cell -> cell.isMissing() ? "" : Cells.name(cell))
                .map(name -> name.isEmpty() ? DataOptions.BLANK_GROUP : name)
                .distinct();
    }
}
