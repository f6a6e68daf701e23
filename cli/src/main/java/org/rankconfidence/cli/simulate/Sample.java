package org.rankconfidence.cli.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputTable;
import org.rankconfidence.Layout;
import org.rankconfidence.MemoryTable;
import org.rankconfidence.Setting;

/** A made-up table and how to read it. Entities are named by their numbers from 1. */
record Sample(InputTable table, DataOptions data) {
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
        DataOptions data = DataOptions.defaults().withLayout(Layout.RANKER_ROWS).withColumns(names);
        for (Setting role : roles) {
            data = data.withColumn(role, role.name());
        }
        List<String> header =
                Stream.concat(roles.stream().map(Setting::name), names.stream()).toList();
        return new Sample(MemoryTable.of(header, rows), data);
    }

    static String name(int entity) {
        return Integer.toString(entity + 1);
    }

    static int entity(String name) {
        return Integer.parseInt(name) - 1;
    }

    /** The same table, read as if its rankers were independent and of equal weight. */
    Sample withoutDesign() {
        return new Sample(table, data.withWeightColumn(null).withClusterColumn(null));
    }
}
