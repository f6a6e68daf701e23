package org.rankconfidence.change;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.Blanks;
import org.rankconfidence.Caller;
import org.rankconfidence.ComparisonResult;
import org.rankconfidence.DataOptions;
import org.rankconfidence.Evidence;
import org.rankconfidence.Judgements;
import org.rankconfidence.RankOptions;
import org.rankconfidence.Reading;
import org.rankconfidence.input.Input;
import org.rankconfidence.rankings.Design;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.work.Job;
import org.rankconfidence.work.Warnings;

/** One group of a test comparison. Each ranker has a weight and belongs to a named unit. */
@SuppressWarnings("ArrayRecordComponent")
record Wave(Judgements table, double @Nullable [] weights, List<String> units) {
    Rankings rankings(Blanks blanks) {
        List<String> names = units.stream().distinct().toList();
        return table.rankings(
                blanks,
                IntStream.generate(() -> 1).limit(table.rankers()).toArray(),
                new Design(
                        weights,
                        units.stream().mapToInt(names::indexOf).toArray(),
                        names,
                        null,
                        false,
                        Evidence.Counted.RANKERS));
    }

    /** The groups are named "0", "1" and so on, and the first is the baseline. */
    static ComparisonResult compare(Rankings... groups) {
        Reading reading = new Reading(DataOptions.defaults().withGroupColumn("Wave"), Map.of(), List.of(), "");
        List<Group<Rankings>> named = IntStream.range(0, groups.length)
                .mapToObj(group -> new Group<>(Integer.toString(group), groups[group]))
                .toList();
        Input input = new Input(reading, List.of(new Input.Part(reading, named, List.of(), List.of())));
        return Comparisons.of(
                input, part -> {}, job -> input, RankOptions.defaults(), new Warnings(), Job.of(Caller.SILENT));
    }

    /** One entity in one group. Its units are those that compared it with another. */
    record Plain(double score, int unmet, double guard, Map<String, Double> pulls, long units, double effective) {}

    /** The formulas word for word, with blanks not rated. */
    Plain plain(int i) {
        List<String> names = units.stream().distinct().toList();
        double[] pulls = new double[names.size()];
        double[] compared = new double[names.size()];
        double score = 1;
        double guard = 0;
        int unmet = 0;
        for (int k = 0; k < table.entities(); k++) {
            double[] met = byUnit(i, k, false);
            double[] lost = byUnit(i, k, true);
            double n = Arrays.stream(met).sum();
            if (k == i || n == 0) {
                unmet += k == i ? 0 : 1;
                continue;
            }
            double p = Arrays.stream(lost).sum() / n;
            double c = Arrays.stream(met).map(own -> own * own / n / n).sum();
            score += p;
            guard += c * c / 16;
            for (int g = 0; g < pulls.length; g++) {
                compared[g] += met[g];
                pulls[g] += c > 1 - 1e-9 ? (lost[g] - met[g] / 2) / n : (lost[g] - met[g] * p) / n / Math.sqrt(1 - c);
            }
        }
        double[] placed = byUnit(i, i, false);
        return new Plain(
                score + unmet / 2.0,
                unmet,
                guard,
                names.stream().collect(Collectors.toMap(name -> name, name -> pulls[names.indexOf(name)])),
                Arrays.stream(compared).filter(weight -> weight > 0).count(),
                Math.pow(Arrays.stream(placed).sum(), 2)
                        / Arrays.stream(placed).map(weight -> weight * weight).sum());
    }

    private double[] byUnit(int i, int k, boolean losses) {
        List<String> names = units.stream().distinct().toList();
        double[] sums = new double[names.size()];
        for (int l = 0; l < table.rankers(); l++) {
            double lag = table.values()[i][l] - table.values()[k][l];
            if (!Double.isNaN(lag)) {
                sums[names.indexOf(units.get(l))] +=
                        (weights == null ? 1 : weights[l]) * (losses ? (Math.signum(lag) + 1) / 2 : 1);
            }
        }
        return sums;
    }
}
