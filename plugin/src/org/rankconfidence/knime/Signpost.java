package org.rankconfidence.knime;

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
    /** These are in plain sight wherever they apply. */
    private static final Set<Setting> PLAIN = EnumSet.of(
            Setting.QUESTION,
            Setting.ALL_QUESTIONS,
            Setting.BEST,
            Setting.SCALE,
            Setting.REVERSE,
            Setting.GROUP,
            Setting.CONFIDENCE,
            Setting.BASELINE);

    private Signpost() {}

    static String add(RankingException error, DataChoices choices) {
        return add(String.valueOf(error.getMessage()), choices);
    }

    static String add(String message, DataChoices choices) {
        List<Setting> named = Stream.of(Setting.values())
                .filter(setting -> !PLAIN.contains(setting) && choices.layout().uses(setting))
                .filter(setting -> message.contains(Wording.DIALOG.name(setting)))
                .toList();
        if (named.isEmpty()) {
            return message;
        }
        // A column's role may belong to another reading than the one that the dialog shows.
        boolean mayBeHidden = named.stream()
                .filter(setting -> setting.kind() == Setting.Kind.COLUMN || setting == Setting.COLUMNS)
                .anyMatch(setting -> !choices.isSet(setting));
        return message + "\nTo see " + named.stream().map(Wording.DIALOG::name).collect(Collectors.joining(" and "))
                + ", click \"Show advanced settings\" in the dialog"
                + (mayBeHidden ? ", and if need be tick \"" + InSight.All.TITLE + "\"." : ".");
    }
}
