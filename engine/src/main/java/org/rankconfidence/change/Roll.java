package org.rankconfidence.change;

import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.rankings.SampleUnits;
import org.rankconfidence.rankings.Samples;
import org.rankconfidence.rankings.Units;

/**
 * A group's stored units, as far as pairing needs them.
 *
 * @param named whether any may have a name
 * @param answered whether a unit gave any value
 * @param copies how many identical units a stored one stands for
 */
record Roll(
        int count,
        boolean named,
        IntFunction<@Nullable String> names,
        IntPredicate answered,
        IntToLongFunction copies) {
    static final Roll NOBODY = new Roll(0, false, unit -> null, unit -> false, unit -> 0);

    static Roll of(Rankings rankings) {
        Units units = rankings.units();
        return new Roll(
                units.count(),
                rankings.design().named() || !rankings.design().clusterNames().isEmpty(),
                units::name,
                unit -> rankings.start(units.firstRow(unit + 1)) > rankings.start(units.firstRow(unit)),
                units::copies);
    }

    static Roll of(Samples samples) {
        SampleUnits units = samples.units();
        boolean named = false;
        for (int unit = 0; unit < units.count() && !named; unit++) {
            named = units.name(unit) != null;
        }
        return new Roll(units.count(), named, units::name, unit -> answered(samples, unit), units::copies);
    }

    private static boolean answered(Samples samples, int unit) {
        SampleUnits units = samples.units();
        boolean any = samples.areChoices();
        for (int position = units.start(unit); position < units.start(unit + 1) && !any; position++) {
            int row = units.row(position);
            any = samples.rows().start(row + 1) > samples.rows().start(row);
        }
        return any;
    }
}
