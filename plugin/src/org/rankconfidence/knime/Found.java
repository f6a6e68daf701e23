package org.rankconfidence.knime;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.NodeLogger;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;
import org.rankconfidence.Caller;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputTable;
import org.rankconfidence.Proposal;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.RankingException;
import org.rankconfidence.Reading;

/**
 * What the engine finds in the table before the user orders its answers or gives its measures their directions. The
 * dialog fills those lists from it, so it must be there even while the engine asks for them.
 */
final class Found implements StateProvider<Optional<Reading>> {
    private @Nullable Supplier<DataChoices> choices;

    /** @throws RankingException if the table has no proposal */
    static Reading in(InputTable table, DataOptions options, Caller caller) {
        try {
            return RankConfidence.preview(table, options, caller);
        } catch (RankingException e) {
            String question = options.question().orElse("");
            List<Proposal> proposals = RankConfidence.proposals(table, options, caller);
            return proposals.stream()
                    .filter(proposal -> proposal.title().equals(question))
                    .findFirst()
                    .or(() -> proposals.stream()
                            .filter(proposal -> lower(proposal.title()).contains(lower(question)))
                            .findFirst())
                    .orElseThrow(() -> e)
                    .reading();
        }
    }

    static Optional<Reading> in(NodeParametersInput input, DataChoices choices) {
        return ask(
                input,
                choices.without(Shown.Scale.class),
                table -> in(table, table.data().options(), Caller.SILENT));
    }

    /** Empty without a table, or on any failure: the dialog must open, and {@link Preview} reports the error. */
    static <T> Optional<T> ask(NodeParametersInput input, DataChoices choices, Function<KnimeTable, T> question) {
        try {
            return input.getInTable(0).map(table -> question.apply(new KnimeTable(table, choices)));
        } catch (RuntimeException e) {
            NodeLogger.getLogger(Found.class).debug("The dialog cannot read the table", e);
            return Optional.empty();
        }
    }

    /** The lists that are filled from here must not set off another round. */
    static boolean dependsOn(Class<?> setting) {
        return setting != Shown.Scale.class && setting != Shown.Reverse.class && setting != Questions.Picked.class;
    }

    @Override
    public void init(StateProviderInitializer dialog) {
        dialog.computeBeforeOpenDialog();
        choices = DataChoices.follow(dialog, Found::dependsOn);
    }

    @Override
    public Optional<Reading> computeState(NodeParametersInput input) {
        return in(input, Objects.requireNonNull(choices).get());
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
