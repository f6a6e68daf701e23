package org.rankconfidence.table;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.InputColumn;
import org.rankconfidence.InputTable;
import org.rankconfidence.work.Job;

/** An input table with its header rows made out, and a sample of its rows. */
public final class Table {
    private final Rows rows;
    private final List<Column> columns;
    private final Sample sample;
    private final ValueParser parser;
    private final @Nullable Profile[] profiles;
    private final boolean ofGames;

    private Table(Rows rows, List<Column> columns, Sample sample, ValueParser parser) {
        this.rows = rows;
        this.columns = columns;
        this.sample = sample;
        this.parser = parser;
        this.profiles = new Profile[columns.size()];
        this.ofGames = columns.stream().anyMatch(Sides::isOpponent);
    }

    /** Looks at the first rows. The parser knows the user's scale and blanks. */
    public static Table open(InputTable input, ValueParser parser, Job job) {
        List<InputColumn> columns = input.columns();
        Sample start = Sample.start(new Rows(input, columns.size(), 0), job);
        HeaderRows headers = HeaderRows.of(columns, start, parser);
        return new Table(
                new Rows(input, columns.size(), headers.count()),
                Column.all(columns, headers.titles()),
                start.without(headers.count()),
                parser);
    }

    /** The same table with a sample that does not depend on the order of its rows. It reads them all. */
    public Table sampledThroughout(Job job) {
        return new Table(rows, columns, Sample.spread(rows, job), parser);
    }

    /** The same table, whose rows are only those of the sample. It serves to try a reader. */
    public Table ofSample() {
        Rows few = new Rows(sample.asTable(rows.table().columns()), rows.width(), 0);
        Table table = new Table(few, columns, sample, parser);
        System.arraycopy(profiles, 0, table.profiles, 0, profiles.length);
        return table;
    }

    public Rows rows() {
        return rows;
    }

    public List<Column> columns() {
        return columns;
    }

    public Sample sample() {
        return sample;
    }

    public ValueParser parser() {
        return parser;
    }

    public Profile profile(Column column) {
        Profile profile = profiles[column.index()];
        if (profile == null) {
            profile = new Profile(column, sample, parser, ofGames);
            profiles[column.index()] = profile;
        }
        return profile;
    }

    /** How far the rows, over these columns, are rankings. */
    public RankPattern rowPattern(List<Column> some) {
        List<Profile> of = some.stream().map(this::profile).toList();
        RankPattern pattern = new RankPattern();
        double[] values = new double[of.size()];
        for (int row = 0; row < sample.size(); row++) {
            int size = 0;
            for (Profile profile : of) {
                values[size] = profile.value(row);
                size += Double.isNaN(values[size]) ? 0 : 1;
            }
            pattern.add(values, size, 1);
        }
        return pattern;
    }

    /** How many distinct combinations these columns hold in the sample. */
    public int combinations(List<Column> some) {
        return (int) IntStream.range(0, sample.size())
                .mapToObj(row -> key(row, some))
                .distinct()
                .count();
    }

    /** The share of the rows that pass a test, among those in which the column is filled. */
    public double share(Column column, IntPredicate test) {
        int[] filled = IntStream.range(0, sample.size())
                .filter(row -> !CellText.isBlank(sample.text(row, column)))
                .toArray();
        return (double) IntStream.of(filled).filter(test).count() / Math.max(1, filled.length);
    }

    /** The texts of one row in these columns. */
    public List<String> key(int row, List<Column> some) {
        return some.stream().map(column -> sample.text(row, column)).toList();
    }
}
