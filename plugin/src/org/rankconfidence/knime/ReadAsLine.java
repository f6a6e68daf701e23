package org.rankconfidence.knime;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.message.TextMessage.Message;
import org.knime.node.parameters.widget.message.TextMessage.MessageType;
import org.rankconfidence.DataOptions;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.RankingException;
import org.rankconfidence.Reading;
import org.rankconfidence.Setting;
import org.rankconfidence.Wording;

/** The line near the top of a dialog that says how the table is read under the settings as they stand. */
abstract class ReadAsLine implements StateProvider<Optional<Message>> {
    private final NodeCaller.Check check;
    private @Nullable Supplier<Preview.Outcome> preview;

    ReadAsLine(NodeCaller.Check check) {
        this.check = check;
    }

    @Override
    public void init(StateProviderInitializer dialog) {
        preview = dialog.computeFromProvidedState(Preview.class);
    }

    @Override
    public Optional<Message> computeState(NodeParametersInput input) {
        Preview.Outcome outcome = Objects.requireNonNull(preview).get();
        if (!outcome.refusal().isEmpty()) {
            String refusal = Signpost.add(outcome.refusal(), outcome.choices());
            return Optional.of(new Message("The table cannot be read yet", refusal, MessageType.ERROR));
        }
        return Optional.of(outcome.reading()
                .map(reading -> describe(
                        reading, outcome.choices(), input.getInTableSpec(0).orElseThrow()))
                .orElseGet(() -> new Message(
                        "No table to read yet",
                        "Connect a table and execute the node that supplies it. This line then says how it is read.",
                        MessageType.INFO)));
    }

    /** The settings that nothing in the table or the dialog decided. */
    static List<Setting> assumed(Reading reading) {
        return Stream.of(Setting.values())
                .filter(setting -> reading.sources().get(setting) == Reading.Source.ASSUMED)
                .toList();
    }

    private Message describe(Reading reading, DataChoices choices, DataTableSpec spec) {
        try {
            // What a node refuses depends on the layout, which its own check knows only where the user chose it.
            var data = new DataSettings(choices, spec);
            DataOptions layout = DataOptions.automatic()
                    .withLayout(reading.options().layout())
                    .withGroupColumns(data.options().groupColumns());
            check.run(data.columns(), layout, choices.rankOptions(), Wording.DIALOG);
        } catch (RankingException e) {
            return new Message("The node cannot run yet", Signpost.add(e, choices), MessageType.ERROR);
        }
        String assumed = assumed(reading).stream().map(Wording.DIALOG::name).collect(Collectors.joining(" and "));
        if (assumed.isEmpty()) {
            return new Message("Read as", reading.summary(), MessageType.INFO);
        }
        String advice =
                "The table does not settle " + assumed + ", and a wrong guess gives a wrong ranking. Choose below.";
        return new Message("Read as", reading.summary() + ".\n" + Signpost.add(advice, choices), MessageType.WARNING);
    }

    static final class OfEstimate extends ReadAsLine {
        OfEstimate() {
            super(RankConfidence::checkEstimate);
        }
    }

    static final class OfIntervals extends ReadAsLine {
        OfIntervals() {
            super(RankConfidence::checkIntervals);
        }
    }

    static final class OfComparison extends ReadAsLine {
        OfComparison() {
            super(RankConfidence::checkCompare);
        }
    }
}
