package org.rankconfidence.layout;

import java.util.AbstractList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.Evidence;
import org.rankconfidence.Periods;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.guess.Plan;
import org.rankconfidence.rankings.Timeline;
import org.rankconfidence.table.Column;

/** Finds out whether a group's rankers are periods, and when each was. */
final class PeriodNames {
    private static final int MOST_REMEMBERED = 2_000;

    /** How both KNIME and the engine start the name of a row that has none. */
    private static final String UNNAMED = "Row";

    /** Thousands of groups may share their rankers, whose names are slow to make out. */
    private List<String> lastNames = List.of();

    private Optional<org.rankconfidence.table.Timeline> lastFound = Optional.empty();

    /** Null where they are not. Takes the rankers' names by their rows. */
    @Nullable
    Timeline timeline(Source source, String group, IntFunction<String> names, int rankers) {
        Plan plan = source.plan();
        Periods periods = plan.options().periods();
        if (!plan.layout().uses(Setting.PERIODS) || periods == Periods.NO || rankers < 2) {
            return null;
        }
        if (periods == Periods.YES) {
            return new Timeline(IntStream.range(0, rankers).toArray(), rankers, "period");
        }
        // A row with a count stands for several rankers, so its name is no more than their date.
        if (plan.column(Setting.COUNT) != null
                || plan.counted() == Evidence.Counted.MEASURES
                || names.apply(0).startsWith(UNNAMED)) {
            return null;
        }
        Column column = plan.column(Setting.RANKER);
        var found = find(lazily(
                        column == null
                                ? names
                                : row -> org.rankconfidence.table.Timeline.spelt(column, names.apply(row)),
                        rankers))
                .orElse(null);
        if (found == null) {
            return null;
        }
        found.doubt().ifPresent(doubt -> source.warn(group, "dates", Warning.Kind.SUSPECT_VALUE, doubt));
        return new Timeline(IntStream.range(0, rankers).map(found::position).toArray(), found.length(), found.noun());
    }

    private Optional<org.rankconfidence.table.Timeline> find(List<String> names) {
        if (!names.equals(lastNames)) {
            lastFound = org.rankconfidence.table.Timeline.of(names);
            lastNames = names.size() <= MOST_REMEMBERED ? List.copyOf(names) : List.of();
        }
        return lastFound;
    }

    /** The first of a million names is nearly always enough to say no. */
    private static List<String> lazily(IntFunction<String> names, int size) {
        return new AbstractList<>() {
            @Override
            public String get(int row) {
                return names.apply(row);
            }

            @Override
            public int size() {
                return size;
            }
        };
    }
}
