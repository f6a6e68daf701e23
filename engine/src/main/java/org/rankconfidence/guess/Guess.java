package org.rankconfidence.guess;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.rankconfidence.DataOptions;
import org.rankconfidence.Layout;
import org.rankconfidence.RankingException;
import org.rankconfidence.Reading;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.Wording;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Table;
import org.rankconfidence.work.Job;

/**
 * The one guess, for the nodes and the command line: it completes the user's options from the table.
 *
 * @param table with the sample that the plan rests on
 */
public record Guess(Table table, List<Plan> plans, List<String> alternatives, List<Warning> skipped) {
    private Guess(Table table, Plan plan) {
        this(table, List.of(plan), List.of(), List.of());
    }

    /** The only plan, unless all questions are ranked. */
    public Plan plan() {
        return plans.get(0);
    }

    public static Guess of(Table table, DataOptions options, Job job, BiConsumer<Table, Plan> trial) {
        return of(table, options, job);
    }

    public static List<Guess> proposals(Table table, DataOptions options, Job job, BiConsumer<Table, Plan> trial) {
        return List.of(of(table, options.withQuestion(null), job));
    }

    public static Optional<String> betterLayout(Table table, DataOptions options, Wording wording) {
        return rival(table, options, wording).map(Rival::advice);
    }

    private static final Rule LISTS = new ListsRule();

    /** The first that fits is taken, and the last fits any table. */
    private static final List<Rule> RULES = List.of(
            new ScoresRule(),
            new MaxDiffRule(),
            new HeadToHeadRule(),
            new LongRule(),
            LISTS,
            new RankerRowsRule(),
            new RankerColumnsRule());

    /** Goes by the first rows where they leave no doubt, and else by a sample of the whole table. */
    public static Guess of(Table table, DataOptions options, Job job) {
        Misfits.refuse(options, options.layout(), job.wording());
        Draft blank = new Draft(table, options, options.layout(), job.wording());
        if (table.sample().size() == 0) {
            Layout layout = options.isChosen(Setting.LAYOUT) ? options.layout() : Layout.RANKER_COLUMNS;
            return new Guess(table, blank.as(layout).plan());
        }
        Misfits.refuseUnsplit(table, job.wording());
        try {
            Draft draft = complete(blank);
            if (table.sample().isWhole() || draft.isSettled()) {
                return new Guess(table, draft.plan());
            }
        } catch (RankingException e) {
            if (table.sample().isWhole()) {
                throw e;
            }
        }
        Table sampled = table.sampledThroughout(job);
        return new Guess(
                sampled,
                complete(new Draft(sampled, options, options.layout(), job.wording()))
                        .plan());
    }

    /**
     * Another layout that the table would get with no options.
     *
     * @param advice a sentence that names it and says how to choose it
     */
    public record Rival(Layout layout, boolean shown, String advice) {}

    /** Empty where the table agrees with the chosen layout, or cannot be read unaided. */
    public static Optional<Rival> rival(Table table, DataOptions chosen, Wording wording) {
        DataOptions unaided = DataOptions.automatic()
                .withGroupColumn(chosen.groupColumn().orElse(null))
                .withNotRated(chosen.notRated());
        Plan plan;
        try {
            plan = complete(new Draft(table, unaided, Layout.AUTOMATIC, wording))
                    .plan();
        } catch (RankingException e) {
            return Optional.empty();
        }
        boolean shown = plan.sources().get(Setting.LAYOUT) == Reading.Source.SHOWN;
        String advice = shown
                ? "This table looks like " + Plan.describe(plan.layout()) + ": " + wording.choose(plan.layout()) + "."
                : "This table seems to have another layout: " + wording.choose(Layout.AUTOMATIC) + ".";
        return plan.layout() == chosen.layout()
                ? Optional.empty()
                : Optional.of(new Rival(plan.layout(), shown, advice));
    }

    /** Throws for every fault in the options that shows without the rows. */
    public static void check(List<Column> columns, DataOptions options, Wording wording) {
        Misfits.refuse(options, options.layout(), wording);
        Roles roles = new Roles(columns, options, wording);
        if (!columns.isEmpty()) {
            Misfits.requireValueColumns(roles, options.layout(), wording);
        }
    }

    private static Draft complete(Draft blank) {
        DataOptions options = blank.options();
        if (Stated.fits(blank)) {
            return Stated.complete(blank);
        }
        List<Rule> rules = RULES.stream()
                .filter(rule -> Misfits.allows(options, rule.layout()))
                .toList();
        if (rules.size() == RULES.size() && RankerRowsRule.rowsAreWholeRankings(blank)) {
            rules = rules.subList(RULES.indexOf(LISTS), rules.size());
        }
        for (Rule rule : rules) {
            Draft draft = blank.as(rule.layout());
            if (rule.fits(draft) || rule.equals(rules.get(rules.size() - 1))) {
                Misfits.refuse(options, rule.layout(), blank.wording());
                rule.complete(draft);
                return draft;
            }
        }
        throw Misfits.noLayout(options, blank.wording());
    }
}
