package org.rankconfidence.knime;

import java.util.EnumSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.NodeSettingsRO;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider.PredicateInitializer;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;
import org.rankconfidence.Layout;
import org.rankconfidence.Reading;
import org.rankconfidence.Setting;
import org.rankconfidence.Wording;

/**
 * The settings that the dialog shows: those that fit the table's reading, those that the user has changed, and those
 * that the Read as line names. KNIME's rules can only test a field, so their names go into a hidden one.
 */
final class InSight implements StateProvider<String>, ParameterReference<String> {
    /** What is worth showing while the layout is unknown. */
    private static final Set<Setting> GENERAL = EnumSet.of(
            Setting.BEST,
            Setting.BLANKS,
            Setting.CRITERION,
            Setting.TIES,
            Setting.COUNT,
            Setting.WEIGHT,
            Setting.CLUSTER);

    private @Nullable Supplier<Preview.Outcome> preview;
    private @Nullable Supplier<Optional<Reading>> found;

    static EffectPredicate holds(Setting setting, PredicateInitializer dialog) {
        return dialog.getString(InSight.class).matchesPattern(".*\\b" + setting.name() + "\\b.*");
    }

    @Override
    public void init(StateProviderInitializer dialog) {
        preview = dialog.computeFromProvidedState(Preview.class);
        found = dialog.computeFromProvidedState(Found.class);
    }

    @Override
    public String computeState(NodeParametersInput input) {
        Preview.Outcome outcome = Objects.requireNonNull(preview).get();
        Optional<Reading> reading = outcome.reading().or(Objects.requireNonNull(found));
        return Stream.of(Setting.values())
                .filter(setting -> isNamed(setting, outcome) || isWanted(setting, outcome.choices(), reading))
                .map(Setting::name)
                .collect(Collectors.joining(" "));
    }

    private static boolean isNamed(Setting setting, Preview.Outcome outcome) {
        return outcome.refusal().contains(Wording.DIALOG.name(setting))
                || outcome.reading().stream().map(ReadAsLine::assumed).anyMatch(list -> list.contains(setting));
    }

    private static boolean isWanted(Setting setting, DataChoices choices, Optional<Reading> reading) {
        if (setting == Setting.BEST
                && choices.isSet(Setting.SCALE)
                && choices.layout().uses(Setting.SCALE)) {
            return false;
        }
        return choices.isSet(setting) || fits(setting, choices, reading);
    }

    private static boolean fits(Setting setting, DataChoices choices, Optional<Reading> reading) {
        Layout chosen = Choices.twin(choices.layout(), Layout.class);
        Layout layout = chosen == Layout.AUTOMATIC
                ? reading.map(read -> read.options().layout()).orElse(chosen)
                : chosen;
        if (layout == Layout.AUTOMATIC ? !GENERAL.contains(setting) : !layout.uses(setting)) {
            return false;
        }
        boolean worded = layout.uses(Setting.SCALE)
                && reading.filter(read -> !read.answers().isEmpty()).isPresent();
        boolean measures = reading.filter(read -> !read.directions().isEmpty()).isPresent();
        boolean severalColumns = choices.isSet(Setting.COLUMNS)
                || reading.filter(read -> read.options().columns().size() > 1).isPresent();
        return switch (setting) {
            // Of the three ways to say what is good, a table needs one.
            case SCALE -> worded;
            case REVERSE -> measures;
            case BEST -> !worded && !measures;
            // The values are in one column or in several.
            case VALUE -> !layout.uses(Setting.COLUMNS) || !severalColumns;
            case COLUMNS -> !layout.uses(Setting.VALUE) || severalColumns;
            default -> true;
        };
    }

    static final class Unsaved extends Persistence.Unsaved<String> {
        @Override
        public String load(NodeSettingsRO settings) {
            return "";
        }
    }

    /** The box that shows every setting of the chosen layout. */
    interface All extends ParameterReference<Boolean> {
        String TITLE = "Show all settings";

        final class Unsaved extends Persistence.Unsaved<Boolean> {
            @Override
            public Boolean load(NodeSettingsRO settings) {
                return false;
            }
        }
    }
}
