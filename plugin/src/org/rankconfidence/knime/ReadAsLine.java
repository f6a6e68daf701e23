package org.rankconfidence.knime;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.BufferedDataTable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.message.TextMessage.Message;
import org.knime.node.parameters.widget.message.TextMessage.MessageType;
import org.rankconfidence.Caller;
import org.rankconfidence.Layout;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.RankingException;
import org.rankconfidence.Reading;
import org.rankconfidence.Setting;
import org.rankconfidence.Wording;

/** The line at the top of a dialog that says how the table is read under the settings as they stand. */
class ReadAsLine implements StateProvider<Optional<Message>> {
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
            check(reading);
            String assumed = assumed(reading);
            if (assumed.isEmpty()) {
                return new Message("Read as", reading.summary(), MessageType.INFO);
            }
            String advice = Signpost.add(
                    "The table does not settle " + assumed + ", and a wrong guess gives a wrong ranking. Choose below.",
                    current);
            return new Message("Read as", reading.summary() + ".\n" + advice, MessageType.WARNING);
        } catch (RankingException e) {
            return new Message("The table cannot be read yet", Signpost.add(e, current), MessageType.ERROR);
        }
    }

    /** Throws if the node cannot work on a table that is read so. */
    void check(Reading reading) {}

    private static String assumed(Reading reading) {
        return Stream.of(Setting.values())
                .filter(setting -> reading.sources().get(setting) == Reading.Source.ASSUMED)
                .map(Wording.DIALOG::name)
                .collect(Collectors.joining(" and "));
    }

    /** For the nodes that take no table of scores, which the automatic layout may yet find. */
    static final class OfJudgements extends ReadAsLine {
        @Override
        void check(Reading reading) {
            if (reading.options().layout() == Layout.SCORES) {
                throw new RankingException(
                        "It holds scores with standard errors, which only Worst-Best Rank CI can rank."
                                + " Connect the rankers' own table, or change " + Wording.DIALOG.name(Setting.LAYOUT)
                                + ".");
            }
        }
    }
}
