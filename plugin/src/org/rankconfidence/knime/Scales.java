package org.rankconfidence.knime;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;
import org.rankconfidence.Reading;
import org.rankconfidence.knime.Choices.ScaleChoice;

/**
 * The text scale as a list to put in order. It fills with the table's answers only when the user asks for it: filled
 * unasked, their chance order would be saved as the user's own.
 */
final class Scales implements StateProvider<Scales.Answer[]> {
    private static final String KEY = "scale";

    private @Nullable Supplier<ScaleChoice> order;
    private @Nullable Supplier<DataChoices> choices;

    static final class Answer implements NodeParameters {
        @Widget(title = "Answer", description = "One answer of the scale, as the table spells it.")
        String answer = "";
    }

    static List<String> texts(Answer[] answers) {
        return Stream.of(answers)
                .flatMap(row -> DataChoices.lines(row.answer).stream())
                .toList();
    }

    @Override
    public void init(StateProviderInitializer dialog) {
        order = dialog.computeFromValueSupplier(Listed.class);
        choices = DataChoices.follow(dialog, setting -> false);
    }

    @Override
    public Answer[] computeState(NodeParametersInput input) {
        if (Objects.requireNonNull(order).get() != ScaleChoice.LISTED) {
            return new Answer[0];
        }
        DataChoices current = Objects.requireNonNull(choices).get();
        Answer[] listed = current.get(Shown.Scale.class);
        return listed.length > 0
                ? listed
                : answers(Found.in(input, current).map(Reading::answers).orElse(List.of()));
    }

    private static Answer[] answers(List<String> texts) {
        return texts.stream()
                .map(text -> {
                    var row = new Answer();
                    row.answer = text;
                    return row;
                })
                .toArray(Answer[]::new);
    }

    /** One answer on each line, as every version has it, so that one flow variable can set the scale. */
    static final class Saved implements NodeParametersPersistor<Answer[]> {
        @Override
        public Answer[] load(NodeSettingsRO settings) throws InvalidSettingsException {
            return answers(DataChoices.lines(settings.getString(KEY)));
        }

        @Override
        public void save(Answer[] answers, NodeSettingsWO settings) {
            settings.addString(KEY, String.join("\n", texts(answers)));
        }

        @Override
        public String[][] getConfigPaths() {
            return new String[][] {{KEY}};
        }
    }

    /** The switch above the list. It is on wherever a scale was saved. */
    static final class Listed implements ParameterReference<ScaleChoice>, EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer dialog) {
            return dialog.getPredicate(Shown.Scale.class)
                    .and(dialog.getEnum(Listed.class).isOneOf(ScaleChoice.LISTED));
        }

        static final class Unsaved extends Persistence.Unsaved<ScaleChoice> {
            @Override
            public ScaleChoice load(NodeSettingsRO settings) {
                return DataChoices.lines(settings.getString(KEY, "")).isEmpty()
                        ? ScaleChoice.AUTOMATIC
                        : ScaleChoice.LISTED;
            }
        }
    }
}
