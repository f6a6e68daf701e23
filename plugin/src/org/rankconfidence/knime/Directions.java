package org.rankconfidence.knime;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.knime.node.parameters.updates.StateProvider;
import org.rankconfidence.Best;
import org.rankconfidence.Caller;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputTable;
import org.rankconfidence.RankingException;
import org.rankconfidence.Reading;
import org.rankconfidence.knime.Choices.BestChoice;

/**
 * A scorecard's measures, each with its best end. The dialog lists them all, but only what the user changed is saved,
 * so a measure that is added later still gets its direction from its own words.
 */
final class Directions implements StateProvider<Directions.Measure[]> {
    static final String TITLE = "Best end of each measure";

    private @Nullable Supplier<Optional<Reading>> found;
    private @Nullable Supplier<Measure[]> listed;

    static final class Measure implements NodeParameters {
        @Widget(title = "Measure", description = "The name of a measure or a ranker, as the table has it.")
        String name = "";

        @Widget(title = "Best", description = "Which end of this measure's numbers is the good one.")
        BestChoice best = BestChoice.AUTOMATIC;

        /** The direction that the table showed, which is not the user's choice. */
        BestChoice shown = BestChoice.AUTOMATIC;

        static Measure of(String name, BestChoice best, BestChoice shown) {
            var measure = new Measure();
            measure.name = name;
            measure.best = best;
            measure.shown = shown;
            return measure;
        }

        boolean wasChosen() {
            return best != shown
                    && best != BestChoice.AUTOMATIC
                    && !DataChoices.lines(name).isEmpty();
        }
    }

    /** Turns the user's directions into the engine's best end and reversed rankers. */
    static DataOptions apply(Measure[] listed, InputTable table, DataOptions options, Caller caller) {
        List<Measure> chosen = Stream.of(listed).filter(Measure::wasChosen).toList();
        if (chosen.isEmpty()) {
            return options;
        }
        Reading found = Found.in(table, options, caller);
        Map<String, Best> ends = new LinkedHashMap<>(found.directions());
        boolean scorecard = !ends.isEmpty();
        for (Measure measure : chosen) {
            String name = scorecard ? known(measure.name.strip(), ends) : measure.name.strip();
            ends.put(name, Choices.twin(measure.best, Best.class));
        }
        if (!scorecard) {
            return options.withReverse(
                    having(found.options().best() == Best.HIGHEST ? Best.LOWEST : Best.HIGHEST, ends));
        }
        List<String> unknown = having(Best.AUTOMATIC, ends);
        if (!unknown.isEmpty()) {
            throw new RankingException(
                    "Nothing says which end is best for " + quoted(unknown) + ". Choose it under \"" + TITLE + "\".");
        }
        // The engine takes a list for complete only if it names something.
        List<String> highest = having(Best.HIGHEST, ends);
        return highest.isEmpty()
                ? options.withBest(Best.HIGHEST).withReverse(List.copyOf(ends.keySet()))
                : options.withBest(Best.LOWEST).withReverse(highest);
    }

    @Override
    public void init(StateProviderInitializer dialog) {
        found = dialog.computeFromProvidedState(Found.class);
        listed = dialog.getValueSupplier(Shown.Reverse.class);
    }

    @Override
    public Measure[] computeState(NodeParametersInput input) {
        Map<String, Measure> rows = new LinkedHashMap<>();
        Objects.requireNonNull(found)
                .get()
                .map(Reading::directions)
                .orElse(Map.of())
                .forEach((name, end) -> {
                    BestChoice shown = Choices.twin(end, BestChoice.class);
                    rows.put(name, Measure.of(name, shown, shown));
                });
        Stream.of(Objects.requireNonNull(listed).get())
                .filter(Measure::wasChosen)
                .forEach(measure -> rows.put(measure.name.strip(), measure));
        return rows.values().toArray(Measure[]::new);
    }

    private static String known(String name, Map<String, Best> ends) {
        if (!ends.containsKey(name)) {
            throw new RankingException("\"" + name + "\" is under \"" + TITLE + "\", but the table's measures are "
                    + quoted(List.copyOf(ends.keySet())) + ". Remove it from that list.");
        }
        return name;
    }

    private static List<String> having(Best end, Map<String, Best> ends) {
        return ends.keySet().stream().filter(name -> ends.get(name) == end).toList();
    }

    private static String quoted(List<String> names) {
        return '"' + String.join("\", \"", names) + '"';
    }

    /** Two lists of names, which flow variables can set. */
    static final class Saved implements NodeParametersPersistor<Measure[]> {
        private static final List<BestChoice> ENDS = List.of(BestChoice.LOWEST, BestChoice.HIGHEST);

        @Override
        public Measure[] load(NodeSettingsRO settings) {
            List<Measure> measures = new ArrayList<>();
            for (BestChoice end : ENDS) {
                for (String name : settings.getStringArray(key(end), new String[0])) {
                    measures.add(Measure.of(name, end, BestChoice.AUTOMATIC));
                }
            }
            return measures.toArray(Measure[]::new);
        }

        @Override
        public void save(Measure[] measures, NodeSettingsWO settings) {
            for (BestChoice end : ENDS) {
                settings.addStringArray(
                        key(end),
                        Stream.of(measures)
                                .filter(measure -> measure.wasChosen() && measure.best == end)
                                .map(measure -> measure.name)
                                .toArray(String[]::new));
            }
        }

        @Override
        public String[][] getConfigPaths() {
            return ENDS.stream().map(end -> new String[] {key(end)}).toArray(String[][]::new);
        }

        private static String key(BestChoice end) {
            return end == BestChoice.LOWEST ? "lowestIsBest" : "highestIsBest";
        }
    }
}
