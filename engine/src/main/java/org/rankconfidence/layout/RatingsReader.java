package org.rankconfidence.layout;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.Best;
import org.rankconfidence.Criterion;
import org.rankconfidence.InputRows;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.Wording;
import org.rankconfidence.table.Column;
import org.rankconfidence.work.Words;

/** Reads a table in which a row is one value for one entity. There can be many millions. */
final class RatingsReader implements Reader {
    private final Source source;

    /** Null where all rows rate one thing, which is named after the value column. */
    private final @Nullable Column entityColumn;

    private final String loneName;
    private final Criteria criteria;
    private final Sampling sampling;
    private final Groups<Pool> groups;
    private final Mentions nameless = new Mentions();

    RatingsReader(Source source) {
        this.source = source;
        this.entityColumn = source.plan().column(Setting.ENTITY);
        this.loneName = source.plan().values().get(0).column().shortName();
        this.criteria = new Criteria(source);
        this.sampling = new Sampling(source);
        this.groups = new Groups<>(source, () -> new Pool(source, sampling));
        if (entityColumn == null
                && !source.wanted().takesOneEntity()
                && !source.wanted().isTrial()) {
            throw nothingToRank();
        }
    }

    private RankingException nothingToRank() {
        String fact = "No column names what is rated, so all the values in column " + Words.quote(loneName)
                + " are one entity's, which has no rank. ";
        if (source.wanted().purpose() == Wanted.Purpose.COMPARISON) {
            return new RankingException(fact + "To compare its average, " + source.choose(Criterion.MEAN) + ".");
        }
        return new RankingException(fact + "To rank the groups, choose their column with "
                + source.setting(Setting.ENTITY) + " in place of " + source.setting(Setting.GROUP)
                + ". To see whether the average changed between them, use "
                + (source.job().wording() == Wording.DIALOG ? "the Rank Comparison node." : "rankci compare."));
    }

    @Override
    public void add(InputRows rows) {
        double value = criteria.read(rows);
        String name = entityColumn == null ? loneName : Source.name(rows, entityColumn);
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
                where -> "Column " + source.plan().required(Setting.ENTITY).label() + " is blank in " + where
                        + ". The values in such rows belong"
                        + " to no entity, and are left out. Fill in the name, or remove the row.");
        Best best = source.plan().direction().best();
        List<Double> ends = source.worths().statedEnds();
        return Contents.of(groups, (group, pool) -> pool.finish(best, ends), Optional.of(criteria.grid()));
    }
}
