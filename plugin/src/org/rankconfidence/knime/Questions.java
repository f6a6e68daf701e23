package org.rankconfidence.knime;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.rankconfidence.Caller;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputTable;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Wording;

/** The list "What to rank": the titles of the table's proposals. */
final class Questions implements StringChoicesProvider {
    static final String ALL = "<all>";

    private @Nullable Supplier<DataChoices> choices;

    interface Current extends ParameterReference<String> {}

    static DataOptions apply(String question, DataOptions options) {
        return question.equals(ALL) ? options.withAllQuestions(true) : options.withQuestion(text(question));
    }

    /** The engine takes a part of a title, so a choice that has vanished could otherwise pick a longer one. */
    static void requireTitle(InputTable table, DataOptions options, Caller caller) {
        options.question().ifPresent(title -> {
            List<String> titles = titles(table, options, caller);
            if (!titles.contains(title)) {
                throw new RankingException(Wording.DIALOG.name(Setting.QUESTION) + " is \"" + title
                        + "\", which this table does not offer. Choose again from: "
                        + titles.stream().map(other -> '"' + other + '"').collect(Collectors.joining(", ")) + ".");
            }
        });
    }

    static boolean isPicked(DataChoices choices) {
        return choices.get(Current.class).equals(choices.get(Picked.class));
    }

    @Override
    public void init(StateProviderInitializer dialog) {
        dialog.computeBeforeOpenDialog();
        choices = DataChoices.follow(dialog, Found::dependsOn);
    }

    @Override
    public List<StringChoice> computeState(NodeParametersInput input) {
        DataChoices current = Objects.requireNonNull(choices).get();
        List<String> titles = offered(current, input);
        List<StringChoice> list = new ArrayList<>();
        list.add(new StringChoice(ColumnRole.AUTOMATIC, "Automatic"));
        titles.forEach(title -> list.add(StringChoice.fromId(title)));
        // KNIME calls a value missing if it is not in the list. Only a title that the table has lost is.
        Optional.ofNullable(text(current.get(Current.class)))
                .filter(saved -> !titles.contains(saved) && (titles.isEmpty() || !isPicked(current)))
                .ifPresent(saved -> list.add(StringChoice.fromId(saved)));
        list.add(new StringChoice(ALL, Setting.ALL_QUESTIONS.label()));
        return list;
    }

    private static @Nullable String text(String question) {
        return question.equals(ALL) ? null : ColumnRole.column(question);
    }

    private static List<String> offered(DataChoices choices, NodeParametersInput input) {
        return Found.ask(input, choices, table -> titles(table, table.data().options(), Caller.SILENT))
                .orElse(List.of());
    }

    /** A scale belongs to one question, and must not hide the others. */
    private static List<String> titles(InputTable table, DataOptions options, Caller caller) {
        DataOptions open = options.withAllQuestions(false);
        Set<String> titles = new LinkedHashSet<>();
        RankingException refusal = null;
        for (DataOptions variant : new LinkedHashSet<>(List.of(open.withScale(List.of()), open))) {
            try {
                RankConfidence.proposals(table, variant, caller).forEach(proposal -> titles.add(proposal.title()));
            } catch (RankingException e) {
                refusal = e;
            }
        }
        if (refusal != null && titles.isEmpty()) {
            throw refusal;
        }
        return List.copyOf(titles);
    }

    /** Before version 3 this was a text box: empty for none, and absent from version 1. */
    static final class Saved implements NodeParametersPersistor<String> {
        private static final String KEY = "question";

        @Override
        public String load(NodeSettingsRO settings) throws InvalidSettingsException {
            String question = settings.getString(KEY, "");
            return question == null || question.isBlank() ? ColumnRole.AUTOMATIC : question.strip();
        }

        @Override
        public void save(String question, NodeSettingsWO settings) {
            settings.addString(KEY, question);
        }

        @Override
        public String[][] getConfigPaths() {
            return new String[][] {{KEY}};
        }
    }

    /** The title that was last picked from the list. Any other question is from an old workflow or a flow variable. */
    static final class Picked implements StateProvider<String>, ParameterReference<String> {
        private @Nullable Supplier<DataChoices> choices;

        @Override
        public void init(StateProviderInitializer dialog) {
            choices = DataChoices.follow(dialog, Current.class::equals);
        }

        @Override
        public String computeState(NodeParametersInput input) {
            DataChoices current = Objects.requireNonNull(choices).get();
            String question = current.get(Current.class);
            return isPicked(current) || offered(current, input).contains(question) ? question : "";
        }
    }
}
