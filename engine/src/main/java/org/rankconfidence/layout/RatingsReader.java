package org.rankconfidence.layout;

import java.util.List;
import java.util.Optional;
import org.rankconfidence.Best;
import org.rankconfidence.InputRows;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.table.Column;

/** Reads a table in which a row is one value for one entity. There can be many millions. */
final class RatingsReader implements Reader {
    private final Source source;
    private final Column entityColumn;
    private final Criteria criteria;
    private final Sampling sampling;
    private final Groups<Pool> groups;
    private final Mentions nameless = new Mentions();

    RatingsReader(Source source) {
        this.source = source;
        this.entityColumn = source.plan().required(Setting.ENTITY);
        this.criteria = new Criteria(source);
        this.sampling = new Sampling(source);
        this.groups = new Groups<>(source, () -> new Pool(source, sampling));
    }

    @Override
    public void add(InputRows rows) {
        double value = criteria.read(rows);
        String name = Source.name(rows, entityColumn);
        if (name.isEmpty()) {
            if (!Double.isNaN(value)) {
                nameless.add(rows, "");
            }
            return;
        }
        Pool pool = groups.of(rows);
        int entity = pool.entities().entityNumberOf(name);
        if (!Double.isNaN(value)) {
            int count = sampling.count(rows);
            double weight = sampling.weight(rows);
            int unit = pool.unit(rows);
            if (count > 0 && weight > 0) {
                pool.builder().add(entity, value, count, weight, unit);
            }
        }
    }

    @Override
    public Contents finish() {
        criteria.finish();
        nameless.warn(
                source,
                Warning.Kind.ROWS_LEFT_OUT,
                where -> "Column " + entityColumn.label() + " is blank in " + where + ". The values in such rows belong"
                        + " to no entity, and are left out. Fill in the name, or remove the row.");
        Best best = source.plan().direction().best();
        List<Double> ends = source.worths().statedEnds();
        return Contents.of(groups, (group, pool) -> pool.finish(best, ends), Optional.of(criteria.grid()));
    }
}
