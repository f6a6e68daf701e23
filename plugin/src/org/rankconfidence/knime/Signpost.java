package org.rankconfidence.knime;

import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Wording;

/** Adds to a message where its reader finds the settings that it names and that the dialog does not show at first. */
final class Signpost {
    private static final Set<Setting> ADVANCED = EnumSet.of(
            Setting.QUESTION,
            Setting.SCALE,
            Setting.NOT_RATED,
            Setting.REPEATS,
            Setting.NAMES,
            Setting.WEIGHT,
            Setting.CLUSTER,
            Setting.COUNT,
            Setting.CRITERION,
            Setting.TIES,
            Setting.TOP_K);

    private Signpost() {}

    static String add(RankingException error, DataChoices choices) {
        return add(String.valueOf(error.getMessage()), choices);
    }

    static String add(String message, DataChoices choices) {
        String advanced = named(message, ADVANCED, choices);
        String columns = named(message, hiddenColumns(choices), choices);
        String link = "click \"Show advanced settings\" in the dialog";
        String tick = "tick \"" + Shown.AllColumns.TITLE + '"';
        if (advanced.isEmpty()) {
            return columns.isEmpty() ? message : message + "\nTo see " + columns + ", " + link + ", and " + tick + ".";
        }
        return message + "\nTo see " + advanced + ", " + link + "."
                + (columns.isEmpty() ? "" : " For " + columns + ", also " + tick + ".");
    }

    private static List<Setting> hiddenColumns(DataChoices choices) {
        if (choices.layout() != LayoutChoice.AUTOMATIC) {
            return List.of();
        }
        return Stream.concat(
                        Shown.roles().stream()
                                .filter(role -> role instanceof Shown.LayoutRole)
                                .map(Shown::setting)
                                .filter(role -> ColumnRole.AUTOMATIC.equals(
                                        choices.roles().get(role))),
                        Stream.of(Setting.COLUMNS)
                                .filter(columns -> choices.valueColumns() == Choices.ColumnsChoice.ALL_SUITABLE))
                .toList();
    }

    private static String named(String message, Collection<Setting> settings, DataChoices choices) {
        return settings.stream()
                .filter(choices.layout()::uses)
                .map(Wording.DIALOG::name)
                .filter(message::contains)
                .collect(Collectors.joining(" and "));
    }
}
