package org.rankconfidence.knime;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;
import org.rankconfidence.Best;
import org.rankconfidence.Blanks;
import org.rankconfidence.DataOptions;
import org.rankconfidence.EntityNames;
import org.rankconfidence.InputColumn;
import org.rankconfidence.Layout;
import org.rankconfidence.Periods;
import org.rankconfidence.RankingException;
import org.rankconfidence.Repeats;
import org.rankconfidence.Setting;
import org.rankconfidence.ValueRange;
import org.rankconfidence.Wording;
import org.rankconfidence.knime.Choices.ColumnsChoice;

/** The dialog's choices applied to one table's spec: the columns and the options that the engine gets. */
final class DataSettings {
    private static final String NUMBER = "(-?\\d+(?:\\.\\d+)?)";
    private static final Pattern RANGE = Pattern.compile(NUMBER + "\\s*(?:to|,|-|–)\\s*" + NUMBER);

    private final DataChoices choices;
    private final DataTableSpec spec;
    private final List<InputColumn> columns;
    private final DataOptions options;

    /** @throws RankingException if the column filter is broken or selects nothing, or the range is no range */
    DataSettings(DataChoices choices, DataTableSpec spec) {
        this.choices = choices;
        this.spec = spec;
        this.columns = new ArrayList<>(Cells.columns(spec));
        DataOptions all = DataOptions.automatic().withLayout(Choices.twin(choices.layout(), Layout.class));
        for (Setting role : DataOptions.ROLES) {
            all = choices.layout().uses(role) ? all.withColumn(role, column(role)) : all;
        }
        for (Setting setting : Setting.values()) {
            all = choices.layout().uses(setting) ? with(setting, all) : all;
        }
        this.options = all;
    }

    /** The table's columns, followed by the RowID if a setting asks for it. */
    List<InputColumn> columns() {
        return columns;
    }

    /** All but the measures' {@link Directions}, which need the rows. */
    DataOptions options() {
        return options;
    }

    /** Those that the table has, which are all of them once the engine has checked the options. */
    List<DataColumnSpec> groupColumns() {
        return options.groupColumns().stream()
                .filter(spec::containsName)
                .map(spec::getColumnSpec)
                .toList();
    }

    private DataOptions with(Setting setting, DataOptions all) {
        return switch (setting) {
            case GROUP -> all.withGroupColumns(groups(all));
            case COLUMNS ->
                choices.get(Shown.Columns.class) == ColumnsChoice.CHOSEN ? all.withColumns(chosen(all)) : all;
            case QUESTION -> Questions.apply(choices.get(Questions.Current.class), all);
            case BEST -> all.withBest(Choices.twin(choices.get(Shown.Best.class), Best.class));
            case SCALE -> all.withScale(Scales.texts(choices.get(Shown.Scale.class)));
            case BLANKS -> all.withBlanks(Choices.twin(choices.get(Shown.Blanks.class), Blanks.class));
            case NOT_RATED -> all.withNotRated(DataChoices.lines(choices.get(Shown.NotRated.class)));
            case LAST -> all.withLast(DataChoices.lines(choices.get(Shown.Last.class)));
            case REPEATS -> all.withRepeats(Choices.twin(choices.get(Shown.Repeats.class), Repeats.class));
            case NAMES -> withNames(Choices.twin(choices.get(Shown.Names.class), EntityNames.class), all);
            case PERIODS -> all.withPeriods(Choices.twin(choices.get(Shown.Periods.class), Periods.class));
            case ADVANTAGE -> all.withAdvantage(choices.get(Shown.Advantage.class));
            case MIN_RANKERS -> all.withMinRankers(choices.get(Shown.MinRankers.class));
            case STATED_CONFIDENCE ->
                all.withStatedConfidence(
                        choices.get(Shown.StatedConfidence.class).orElse(null));
            case RANGE -> all.withRange(range(choices.get(Shown.Range.class).strip()));
            default -> all;
        };
    }

    /** The dialog always holds a value, but the engine's own default is not the user's choice. */
    private static DataOptions withNames(EntityNames names, DataOptions all) {
        return names == all.names() ? all : all.withNames(names);
    }

    private @Nullable String column(Setting role) {
        String setting = choices.role(role);
        if (ColumnRole.ROW_ID.equals(setting) && (role == Setting.ENTITY || role == Setting.RANKER)) {
            String name = DataTableSpec.getUniqueColumnName(spec, "RowID");
            if (columns.size() == spec.getNumColumns()) {
                columns.add(new InputColumn(name, InputColumn.Type.TEXT));
            }
            return name;
        }
        return ColumnRole.column(setting);
    }

    private List<String> groups(DataOptions roles) {
        return Stream.concat(roles.groupColumn().stream(), Stream.of(choices.get(DataParameters.MoreGroups.class)))
                .distinct()
                .toList();
    }

    /** Keeps the chosen columns that have vanished, so that the engine reports them. */
    private List<String> chosen(DataOptions roles) {
        ColumnFilter filter = choices.get(ColumnParameters.ChosenColumns.class);
        List<String> taken = Stream.concat(
                        DataOptions.ROLES.stream().flatMap(role -> roles.column(role).stream()), groups(roles).stream())
                .toList();
        List<String> chosen = Stream.concat(
                        Stream.of(filtered(filter)), Stream.of(filter.getMissingSelectedFromFullSpec(spec)))
                .filter(name -> !taken.contains(name))
                .toList();
        // The engine would take an empty choice to mean every column.
        if (chosen.isEmpty()) {
            throw new RankingException("No column to rank is chosen. Under \"Chosen columns\", include some or enter a"
                    + " pattern that matches some; or set " + Wording.DIALOG.name(Setting.COLUMNS)
                    + " to \"All suitable\".");
        }
        return chosen;
    }

    private String[] filtered(ColumnFilter filter) {
        try {
            return filter.filterFromFullSpec(spec);
        } catch (PatternSyntaxException e) {
            throw new RankingException(
                    "The pattern under \"Chosen columns\" of " + Wording.DIALOG.name(Setting.COLUMNS)
                            + " is not a valid regular expression: " + e.getDescription()
                            + ". Correct it, or switch to \"Wildcard\", where * stands for any text.",
                    e);
        }
    }

    private static @Nullable ValueRange range(String text) {
        if (text.isEmpty()) {
            return null;
        }
        Matcher ends = RANGE.matcher(text);
        if (!ends.matches()) {
            throw new RankingException(Wording.DIALOG.name(Setting.RANGE) + " is \"" + text
                    + "\", but it must be two numbers. Enter the lowest and the highest value, such as: 1 to 5");
        }
        return new ValueRange(Double.parseDouble(ends.group(1)), Double.parseDouble(ends.group(2)));
    }
}
