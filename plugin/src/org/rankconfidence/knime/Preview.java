package org.rankconfidence.knime;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.NodeLogger;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;
import org.rankconfidence.Caller;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.RankingException;
import org.rankconfidence.Reading;

/** How the table would be read under the dialog's settings as they stand. */
final class Preview implements StateProvider<Preview.Outcome> {
    private @Nullable Supplier<DataChoices> choices;

    /**
     * @param reading empty without a table, or where it cannot be read
     * @param refusal why it cannot be read, or empty text
     */
    record Outcome(DataChoices choices, Optional<Reading> reading, String refusal) {}

    @Override
    public void init(StateProviderInitializer dialog) {
        dialog.computeBeforeOpenDialog();
        choices = DataChoices.follow(dialog, setting -> true);
    }

    @Override
    public Outcome computeState(NodeParametersInput input) {
        DataChoices current = Objects.requireNonNull(choices).get();
        try {
            return new Outcome(
                    current,
                    input.getInTable(0)
                            .map(table -> new KnimeTable(table, current))
                            .map(table -> RankConfidence.preview(table, table.options(Caller.SILENT), Caller.SILENT)),
                    "");
        } catch (RankingException e) {
            return new Outcome(current, Optional.empty(), String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            // The dialog must open whatever happens, since another setting may be the way out.
            NodeLogger.getLogger(Preview.class).error("Reading the table failed", e);
            return new Outcome(current, Optional.empty(), "Reading it failed: " + e + ". KNIME's log has the details.");
        }
    }
}
