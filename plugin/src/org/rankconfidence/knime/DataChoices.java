package org.rankconfidence.knime;

import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider.StateProviderInitializer;
import org.knime.node.parameters.updates.ValueReference;
import org.rankconfidence.Criterion;
import org.rankconfidence.RankOptions;
import org.rankconfidence.Setting;
import org.rankconfidence.knime.Choices.CriterionChoice;

/**
 * The settings that say how to read the table, either as saved or as they stand in an open dialog. They are the fields
 * that have a {@link ValueReference}, so a new one needs no mention here.
 */
final class DataChoices {
    /** These change only what the dialog shows. */
    private static final Set<Class<?>> OF_THE_DIALOG = Set.of(InSight.class, InSight.All.class, Scales.Listed.class);

    /** The estimator has no referenced field that another node lacks. */
    private static final Map<Class<?>, Object> DEFAULTS = fields(new EstimatorParameters());

    private static final Map<Setting, Class<?>> REFERENCES = references();

    private final Map<Class<?>, Object> values;

    private DataChoices(Map<Class<?>, Object> values) {
        this.values = values;
    }

    static DataChoices of(DataParameters parameters) {
        return new DataChoices(fields(parameters));
    }

    /** Gives a provider the dialog's values, and has KNIME ask it again whenever one of the triggers changes. */
    @SuppressWarnings("unchecked") // Each key is the class of a reference.
    static Supplier<DataChoices> follow(StateProviderInitializer dialog, Predicate<Class<?>> isTrigger) {
        Map<Class<?>, Supplier<Object>> suppliers = new HashMap<>();
        for (Class<?> key : DEFAULTS.keySet()) {
            var reference = (Class<? extends ParameterReference<Object>>) key;
            suppliers.put(
                    key,
                    isTrigger.test(key)
                            ? dialog.computeFromValueSupplier(reference)
                            : dialog.getValueSupplier(reference));
        }
        return () -> {
            Map<Class<?>, Object> values = new HashMap<>();
            suppliers.forEach((key, supplier) -> values.put(key, supplier.get()));
            return new DataChoices(values);
        };
    }

    /** A field that was cleared has its default. */
    @SuppressWarnings("unchecked") // KNIME checks each reference against the type of its field.
    <T> T get(Class<? extends ParameterReference<T>> reference) {
        return (T) value(reference);
    }

    /** The same choices, with one back at its default. */
    DataChoices without(Class<? extends ParameterReference<?>> reference) {
        Map<Class<?>, Object> rest = new HashMap<>(values);
        rest.remove(reference);
        return new DataChoices(rest);
    }

    LayoutChoice layout() {
        return get(LayoutChoice.Current.class);
    }

    /** What a setting of the kind {@link Setting.Kind#COLUMN} holds. */
    String role(Setting role) {
        return (String) value(Objects.requireNonNull(REFERENCES.get(role)));
    }

    /** Whether a setting that is {@link Shown} is off its default. */
    boolean isSet(Setting setting) {
        Class<?> reference = REFERENCES.get(setting);
        return reference != null && !Objects.deepEquals(value(reference), DEFAULTS.get(reference));
    }

    /** The criterion, if the user chose one. */
    RankOptions rankOptions() {
        CriterionChoice criterion = get(Shown.Criterion.class);
        return criterion == CriterionChoice.AUTOMATIC || !layout().uses(Setting.CRITERION)
                ? RankOptions.defaults()
                : RankOptions.defaults().withCriterion(Choices.twin(criterion, Criterion.class));
    }

    /** The entries of a setting that holds one on each line. */
    static List<String> lines(@Nullable String text) {
        return text == null
                ? List.of()
                : text.lines()
                        .map(String::strip)
                        .filter(line -> !line.isEmpty())
                        .toList();
    }

    private Object value(Class<?> reference) {
        return Objects.requireNonNullElse(values.get(reference), DEFAULTS.get(reference));
    }

    private static Map<Class<?>, Object> fields(DataParameters parameters) {
        Map<Class<?>, Object> values = new LinkedHashMap<>();
        for (Class<?> type = parameters.getClass(); type != null; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                ValueReference reference = field.getAnnotation(ValueReference.class);
                if (reference != null && !OF_THE_DIALOG.contains(reference.value())) {
                    try {
                        values.put(reference.value(), field.get(parameters));
                    } catch (IllegalAccessException e) {
                        throw new LinkageError(field + " must not be private", e);
                    }
                }
            }
        }
        return values;
    }

    private static Map<Setting, Class<?>> references() {
        Map<Setting, Class<?>> references = new HashMap<>();
        for (Class<?> reference : DEFAULTS.keySet()) {
            if (Shown.class.isAssignableFrom(reference)) {
                try {
                    Shown shown = reference
                            .asSubclass(Shown.class)
                            .getDeclaredConstructor()
                            .newInstance();
                    references.put(shown.setting(), reference);
                } catch (ReflectiveOperationException e) {
                    throw new LinkageError(reference + " needs a constructor without arguments", e);
                }
            }
        }
        return references;
    }
}
