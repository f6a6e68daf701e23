package org.rankconfidence.knime;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.rankconfidence.InputColumn;
import org.rankconfidence.InputRows;
import org.rankconfidence.Layout;
import org.rankconfidence.Reading;

/** Offers the columns as weights; or the rows, where each column is a ranker. */
final class Weights implements StringChoicesProvider {
    /** More than a list can usefully show. A flow variable can name any other. */
    private static final int MOST_ROWS = 1000;

    private @Nullable Supplier<Optional<Reading>> found;
    private @Nullable Supplier<DataChoices> choices;

    @Override
    public void init(StateProviderInitializer dialog) {
        found = dialog.computeFromProvidedState(Found.class);
        choices = DataChoices.follow(dialog, setting -> false);
    }

    @Override
    public List<StringChoice> computeState(NodeParametersInput input) {
        DataChoices current = Objects.requireNonNull(choices).get();
        List<StringChoice> list = new ArrayList<>(new ColumnRole.Extra().computeState(input));
        Optional<Set<String>> rows = Objects.requireNonNull(found)
                .get()
                .filter(reading -> reading.options().layout() == Layout.RANKER_COLUMNS)
                .flatMap(reading -> Found.ask(input, current, table -> rowNames(table, reading)));
        rows.ifPresent(names -> {
            list.subList(1, list.size()).clear();
            names.forEach(name -> list.add(new StringChoice(name, "The row \"" + name + '"')));
        });
        // While the rows are unknown, the dialog must not call a saved one missing.
        String saved = current.get(Shown.Weight.class);
        if (input.getInTable(0).isEmpty()
                && list.stream().noneMatch(choice -> choice.id().equals(saved))) {
            list.add(StringChoice.fromId(saved));
        }
        return list;
    }

    private static Set<String> rowNames(KnimeTable table, Reading reading) {
        List<String> columns = table.columns().stream().map(InputColumn::name).toList();
        int column = reading.options().entityColumn().map(columns::indexOf).orElse(-1);
        Set<String> names = new LinkedHashSet<>();
        try (InputRows rows = table.open()) {
            for (int row = 0; row < MOST_ROWS && rows.next(); row++) {
                String name = column < 0 ? rows.rowId() : rows.text(column);
                if (name != null && !name.isBlank()) {
                    names.add(name.strip());
                }
            }
        }
        return names;
    }
}
