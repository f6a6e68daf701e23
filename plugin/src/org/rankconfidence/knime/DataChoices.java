package org.rankconfidence.knime;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.updates.StateProvider.StateProviderInitializer;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.rankconfidence.Setting;
import org.rankconfidence.knime.Choices.BestChoice;
import org.rankconfidence.knime.Choices.BlanksChoice;
import org.rankconfidence.knime.Choices.ColumnsChoice;
import org.rankconfidence.knime.Choices.NamesChoice;
import org.rankconfidence.knime.Choices.RepeatsChoice;

/** The values of the Data section, either as saved or as they stand in an open dialog. */
record DataChoices(
        LayoutChoice layout,
        Map<Setting, String> roles,
        ColumnsChoice valueColumns,
        ColumnFilter chosenColumns,
        @Nullable String question,
        BestChoice best,
        BlanksChoice blanks,
        @Nullable String scale,
        @Nullable String notRated,
        RepeatsChoice repeats,
        NamesChoice names) {

    /** Has KNIME ask a provider again whenever one of these values changes. */
    static Supplier<DataChoices> follow(StateProviderInitializer dialog) {
        Map<Setting, Supplier<String>> roles = new EnumMap<>(Setting.class);
        for (Shown.Role role : Shown.roles()) {
            roles.put(role.setting(), dialog.computeFromValueSupplier(role.getClass()));
        }
        var layout = dialog.computeFromValueSupplier(LayoutChoice.Current.class);
        var valueColumns = dialog.computeFromValueSupplier(Shown.Columns.class);
        var chosenColumns = dialog.computeFromValueSupplier(Shown.ChosenColumns.class);
        var question = dialog.computeFromValueSupplier(Shown.Question.class);
        var best = dialog.computeFromValueSupplier(Shown.Best.class);
        var blanks = dialog.computeFromValueSupplier(Shown.Blanks.class);
        var scale = dialog.computeFromValueSupplier(Shown.Scale.class);
        var notRated = dialog.computeFromValueSupplier(Shown.NotRated.class);
        var repeats = dialog.computeFromValueSupplier(Shown.Repeats.class);
        var names = dialog.computeFromValueSupplier(Shown.Names.class);
        return () -> {
            Map<Setting, String> columns = new EnumMap<>(Setting.class);
            roles.forEach((role, column) -> columns.put(role, column.get()));
            return new DataChoices(
                    layout.get(),
                    columns,
                    valueColumns.get(),
                    chosenColumns.get(),
                    question.get(),
                    best.get(),
                    blanks.get(),
                    scale.get(),
                    notRated.get(),
                    repeats.get(),
                    names.get());
        };
    }
}
