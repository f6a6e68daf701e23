package org.rankconfidence.knime;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.BufferedDataTable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.message.TextMessage.Message;
import org.knime.node.parameters.widget.message.TextMessage.MessageType;
import org.rankconfidence.Caller;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.RankingException;
import org.rankconfidence.Reading;

/** The line at the top of a dialog that says how the table is read under the settings as they stand. */
final class ReadAsLine implements StateProvider<Optional<Message>> {
    private @Nullable Supplier<DataChoices> choices;

    @Override
    public void init(StateProviderInitializer dialog) {
        dialog.computeAfterOpenDialog();
        choices = DataChoices.follow(dialog);
    }

    @Override
    public Optional<Message> computeState(NodeParametersInput input) {
        return Optional.of(input.getInTable(0)
                .map(this::describe)
                .orElseGet(() -> new Message(
                        "No table to read yet",
                        "Connect a table and execute the node that supplies it. This line then says how it is read.",
                        MessageType.INFO)));
    }

    private Message describe(BufferedDataTable table) {
        DataChoices current = Objects.requireNonNull(choices).get();
        try {
            var input = new KnimeTable(table, current);
            Reading reading = RankConfidence.preview(input, input.data().options(), Caller.SILENT);
            return reading.sources().containsValue(Reading.Source.ASSUMED)
                    ? new Message(
                            "Read as",
                            reading.summary() + ". Check what is assumed, and set it below.",
                            MessageType.WARNING)
                    : new Message("Read as", reading.summary(), MessageType.INFO);
        } catch (RankingException e) {
            return new Message("The table cannot be read yet", Signpost.add(e, current), MessageType.ERROR);
        }
    }
}
