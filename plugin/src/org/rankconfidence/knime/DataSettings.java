package org.rankconfidence.knime;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.rankconfidence.Best;
import org.rankconfidence.Blanks;
import org.rankconfidence.DataOptions;
import org.rankconfidence.EntityNames;
import org.rankconfidence.InputColumn;
import org.rankconfidence.Layout;
import org.rankconfidence.RankingException;
import org.rankconfidence.Repeats;
import org.rankconfidence.Setting;
import org.rankconfidence.Wording;
import org.rankconfidence.knime.Choices.ColumnsChoice;

/** The dialog's Data section applied to one table: the columns and the options that the engine gets. */
final class DataSettings {
    private final DataChoices choices;
    private final DataTableSpec spec;
    private final List<InputColumn> columns;
    private final DataOptions options;

    /** @throws RankingException if the column filter is broken or selects nothing */
    DataSettings(DataChoices choices, DataTableSpec spec) {
        this.choices = choices;
        this.spec = spec;
        this.columns = new ArrayList<>(Cells.columns(spec));
        DataOptions roles = DataOptions.automatic().withLayout(Choices.twin(choices.layout(), Layout.class));
        for (Setting role : DataOptions.ROLES) {
            roles = roles.withColumn(role, uses(role) ? column(role) : null);
        }
        boolean chosen = uses(Setting.COLUMNS) && choices.valueColumns() == ColumnsChoice.CHOSEN;
        this.options = withValues(roles.withColumns(chosen ? chosenColumns(roles) : List.of()));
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

    private boolean uses(Setting setting) {
        return choices.layout().uses(setting);
    }

    private DataOptions withValues(DataOptions roles) {
        DataOptions all = roles.withNotRated(lines(choices.notRated()));
        if (uses(Setting.QUESTION)) {
            all = all.withQuestion(
                    lines(choices.question()).stream().findFirst().orElse(null));
        }
        if (uses(Setting.BEST)) {
            all = all.withBest(Choices.twin(choices.best(), Best.class));
        }
        if (uses(Setting.BLANKS)) {
            all = all.withBlanks(Choices.twin(choices.blanks(), Blanks.class));
        }
        if (uses(Setting.SCALE)) {
            all = all.withScale(lines(choices.scale()));
        }
        if (uses(Setting.REPEATS)) {
            all = all.withRepeats(Choices.twin(choices.repeats(), Repeats.class));
        }
        // The dialog always holds a value, but the engine's own default is not the user's choice.
        EntityNames names = Choices.twin(choices.names(), EntityNames.class);
        return uses(Setting.NAMES) && names != all.names() ? all.withNames(names) : all;
    }

    private @Nullable String column(Setting role) {
        String setting = choices.roles().get(role);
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
        List<String> taken = DataOptions.ROLES.stream()
                .flatMap(role -> roles.column(role).stream())
                .toList();
        List<String> chosen = Stream.concat(
                        Stream.of(filtered()), Stream.of(choices.chosenColumns().getMissingSelectedFromFullSpec(spec)))
                .filter(name -> !taken.contains(name))
                .toList();
        // The engine would take an empty choice to mean every column.
        if (chosen.isEmpty()) {
            throw new RankingException("No value column is chosen. Under \"Chosen columns\", include some or enter a"
                    + " pattern that matches some; or set " + Wording.DIALOG.name(Setting.COLUMNS)
                    + " to \"All suitable\".");
        }
        return chosen;
    }

    private String[] filtered() {
        try {
            return choices.chosenColumns().filterFromFullSpec(spec);
        } catch (PatternSyntaxException e) {
            throw new RankingException(
                    "The pattern under \"Chosen columns\" is not a valid regular expression: " + e.getDescription()
                            + ". Correct it, or switch to \"Wildcard\", where * stands for any text.",
                    e);
        }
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
