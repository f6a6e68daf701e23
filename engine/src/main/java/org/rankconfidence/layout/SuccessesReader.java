package org.rankconfidence.layout;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.rankconfidence.Best;
import org.rankconfidence.InputRows;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.guess.Shape;
import org.rankconfidence.work.Words;

/** Reads a tally in which a row holds an entity, its trials, and its successes or their rate. Its rows add up. */
final class SuccessesReader implements Reader {
    private static final List<Double> SCALE = List.of(0.0, 1.0);

    private final Source source;
    private final double whole;
    private final Figures successes;
    private final Figures trials;
    private final EntityRows entityRows;
    private final Groups<Pool> groups;
    private final Mentions unknown = new Mentions();
    private final Mentions misfits = new Mentions();
    private final Dispersion dispersion = new Dispersion();

    /** The whole is as in {@link Shape.Successes}. */
    SuccessesReader(Source source, double whole) {
        this.source = source;
        this.whole = whole;
        this.successes = new Figures(source, source.plan().values().get(0).column());
        Figures base = Figures.of(source, Setting.TRIALS);
        if (base == null) {
            throw new RankingException(
                    "Column " + successes.column().label() + " has no trials beside it. " + Shares.needBase(source));
        }
        this.trials = base;
        this.entityRows = new EntityRows(source);
        Sampling sampling = new Sampling(source);
        this.groups = new Groups<>(source, () -> new Pool(source, sampling));
        Demands.checkScale(
                SCALE, "The outcomes that column " + successes.column().label() + " counts", source);
    }

    @Override
    public void add(InputRows rows) {
        if (entityRows.isLeftOut(rows)) {
            return;
        }
        long all = trials.count(rows, "If the point parts thousands, remove it.");
        long won = whole > 0
                ? ofRate(rows, all)
                : successes.count(rows, "If it is a rate, write it as a percentage, such as 2.5%.");
        if (all < 0 && won > 0) {
            throw noBase(rows);
        }
        if (won > Math.max(all, 0)) {
            throw new RankingException(Source.found(rows, successes.column()) + ", but there are only "
                    + Words.count(all, "trial", "trials") + " in column "
                    + trials.column().label()
                    + ", and each succeeds at most once. Correct one of them. If the columns are swapped, choose them"
                    + " with " + source.setting(Setting.SUCCESSES) + " and " + source.setting(Setting.TRIALS) + ".");
        }
        String name = entityRows.name(rows, all > 0);
        if (name.isEmpty()) {
            return;
        }
        Pool pool = groups.of(rows);
        int entity = pool.entities().entityNumberOf(name);
        if (won >= 0) {
            pool.tally(entity, 1, won);
            pool.tally(entity, 0, all - won);
            dispersion.add(pool, entity, won, all);
        } else if (all > 0) {
            unknown.add(rows, name);
        }
    }

    /** The successes that a rate stands for, or -1 for a blank. */
    private long ofRate(InputRows rows, long all) {
        double rate = Shares.read(successes, rows, whole);
        if (Double.isNaN(rate)) {
            return -1;
        }
        if (all < 0) {
            throw noBase(rows);
        }
        long won = Math.round(rate / whole * all);
        if (all > 0
                && !Shares.fits(rate, whole * won / all, whole)
                && !Shares.fits(rate, whole * (won + 1) / all, whole)) {
            misfits.add(
                    rows,
                    Words.quote(Source.name(rows, successes.column())) + " of " + Words.number(all) + " is read as "
                            + Words.number(won));
        }
        return won;
    }

    private RankingException noBase(InputRows rows) {
        return new RankingException(Source.found(rows, trials.column()) + ", so the figure in column "
                + successes.column().label() + " has no base. Fill in the number of trials, or remove the row.");
    }

    @Override
    public Contents finish() {
        entityRows.warnIfUnnamed();
        unknown.warn(
                source,
                Warning.Kind.ROWS_LEFT_OUT,
                where -> "Column " + successes.column().label() + " is blank in " + where + " ("
                        + Words.quote(unknown.example()) + "). The trials of such rows are left out. If a blank means"
                        + " none, enter 0.");
        misfits.warn(
                source,
                Warning.Kind.SUSPECT_VALUE,
                where -> "No whole number of the trials gives the rate in column "
                        + successes.column().label() + " in "
                        + where + ". The nearest is taken: " + misfits.example() + ". If the rate is not a share of "
                        + trials.column().label() + ", choose its base with " + source.setting(Setting.TRIALS) + ".");
        dispersion
                .excess()
                .ifPresent(excess -> source.warn(
                        Warning.Kind.SUSPECT_ROW,
                        "An entity's rows are added"
                                + " up, but their rates differ " + String.format(Locale.ROOT, "%.1f", excess)
                                + " times as much as chance"
                                + " allows. So the margins may be too narrow by as much. If the rows are of"
                                + " different regions or periods,"
                                + " rank each alone with " + source.setting(Setting.GROUP) + "."));
        Best best = Worths.bestOfCounts(source.plan());
        return Contents.of(groups, (group, pool) -> pool.finish(best, SCALE), Optional.empty());
    }
}
