package org.rankconfidence.cli.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rankconfidence.ComparisonResult;
import org.rankconfidence.DataOptions;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.Layout;
import org.rankconfidence.MemoryTable;
import org.rankconfidence.Periods;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.RankOptions;
import org.rankconfidence.Setting;

/** A made-up table and how to read it. Entities are named by their numbers from 1. */
record Sample(List<String> header, List<List<Object>> rows, DataOptions data) {
    /** One row for each ranker: a cell for each of the roles, then its values, with NaN for a blank. */
    static Sample ofRankers(List<double[]> values, List<Setting> roles, IntFunction<List<Object>> roleCells) {
        List<String> names =
                IntStream.range(0, values.get(0).length).mapToObj(Sample::name).toList();
        List<List<Object>> rows = new ArrayList<>();
        for (double[] own : values) {
            List<Object> row = new ArrayList<>(roleCells.apply(rows.size()));
            Arrays.stream(own).forEach(row::add);
            rows.add(row);
        }
        Sample sample = ofRoles(Layout.RANKER_ROWS, roles, rows);
        return new Sample(
                Stream.concat(sample.header.stream(), names.stream()).toList(), rows, sample.data.withColumns(names));
    }

    /** Each column has a role, and its name. */
    static Sample ofRoles(Layout layout, List<Setting> roles, List<List<Object>> rows) {
        DataOptions data = DataOptions.defaults().withLayout(layout);
        for (Setting role : roles) {
            data = data.withColumn(role, role.name());
        }
        return new Sample(roles.stream().map(Setting::name).toList(), rows, data);
    }

    static String name(int entity) {
        return Integer.toString(entity + 1);
    }

    static int entity(String name) {
        return Integer.parseInt(name) - 1;
    }

    static String wave(int wave) {
        return "Wave " + wave;
    }

    Sample readAs(DataOptions other) {
        return new Sample(header, rows, other);
    }

    /** The same table, read as if its rankers were independent and of equal weight, and its games on neutral ground. */
    Sample withoutDesign() {
        DataOptions plain = data.withWeightColumn(null).withClusterColumn(null).withAdvantage(false);
        return readAs(data.periods() == Periods.YES ? plain.withPeriods(Periods.NO) : plain);
    }

    /** These rows, and then those of another sample from the same population. */
    Sample plus(Sample later) {
        return new Sample(
                header, Stream.concat(rows.stream(), later.rows.stream()).toList(), data);
    }

    /** The same rows as two waves, which a last column names. */
    Sample inWaves(int firstRowOfSecond) {
        List<List<Object>> grouped = new ArrayList<>();
        for (List<Object> row : rows) {
            List<Object> longer = new ArrayList<>(row);
            longer.add(wave(grouped.size() < firstRowOfSecond ? 0 : 1));
            grouped.add(longer);
        }
        String column = Setting.GROUP.name();
        return new Sample(
                Stream.concat(header.stream(), Stream.of(column)).toList(), grouped, data.withGroupColumn(column));
    }

    IntervalResult intervals(RankOptions options) {
        return RankConfidence.intervals(MemoryTable.of(header, rows), data, options, Simulation.ONE_THREAD);
    }

    ComparisonResult compare(RankOptions options) {
        return RankConfidence.compare(MemoryTable.of(header, rows), data, options, Simulation.ONE_THREAD);
    }
}
