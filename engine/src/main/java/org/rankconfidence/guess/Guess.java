package org.rankconfidence.guess;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.Caller;
import org.rankconfidence.DataOptions;
import org.rankconfidence.Layout;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.Wording;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Table;
import org.rankconfidence.work.Job;

/**
 * The one guess, for the nodes and the command line: every rule proposes, and one judge picks or asks.
 *
 * <p>Each entry point takes a trial, which reads the table's sample by a plan and throws where that fails.
 *
 * @param table with the sample that the plans rest on
 * @param alternatives the titles of the best few other proposals
 * @param skipped about the questions that cannot be ranked, where all are asked for
 */
public record Guess(Table table, List<Plan> plans, List<String> alternatives, List<Warning> skipped) {
    private static final int MOST_COLUMNS_GUESSED_AGAIN = 200;

    /** A user who has named one of these has looked at the table, and is not told of another layout. */
    private static final List<Setting> CONFIRMING = List.of(
            Setting.COLUMNS,
            Setting.ENTITY,
            Setting.VALUE,
            Setting.STANDARD_ERROR,
            Setting.FIRST,
            Setting.MOST,
            Setting.SUCCESSES);

    private static final List<Rule> RULES = List.of(
            new AnswerTallyRule(),
            new ChoicesRule(),
            new GamesRule(),
            new ListsRule(),
            new LongRule(),
            new MaxDiffAcrossRule(),
            new MaxDiffRule(),
            new RankerColumnsRule(),
            new RankerRowsRule(),
            new RatingsRule(),
            new ScoresRule(),
            new SuccessesRule(),
            new VotesRule(),
            new WinMatrixRule());

    /** The only plan, unless all questions are ranked. */
    public Plan plan() {
        return plans.get(0);
    }

    /** Goes by the first rows where they leave no doubt, and else by a sample of the whole table. */
    public static Guess of(Table table, DataOptions options, Job job, BiConsumer<Table, Plan> trial) {
        Misfits.refuse(options, options.layout(), job.wording());
        if (table.sample().size() == 0) {
            Layout layout = options.isChosen(Setting.LAYOUT) ? options.layout() : Layout.RANKER_COLUMNS;
            Draft empty = new Search(table, options, job, false).draft(layout);
            empty.takeNames(List.of(), Plan.Habits.USUAL);
            return new Guess(table, List.of(empty.plan()), List.of(), List.of());
        }
        Misfits.refuseUnsplit(table, job.wording());
        Guess early =
                table.sample().isWhole() || options.allQuestions() ? null : fromFirstRows(table, options, job, trial);
        if (early != null) {
            return early;
        }
        Search search = search(sampled(table, job), options, job, false);
        Judge judge = new Judge(search, trial);
        List<Warning> skipped = new ArrayList<>();
        return options.allQuestions()
                ? new Guess(search.table, judge.allQuestions(skipped), List.of(), skipped)
                : taking(judge.winner(), judge, search);
    }

    /** Each way to rank the table, best first, whatever question the options name. */
    public static List<Guess> proposals(Table table, DataOptions options, Job job, BiConsumer<Table, Plan> trial) {
        Misfits.refuse(options, options.layout(), job.wording());
        if (table.sample().size() == 0) {
            return List.of();
        }
        Misfits.refuseUnsplit(table, job.wording());
        Search search = search(sampled(table, job), options.withQuestion(null).withAllQuestions(false), job, false);
        Judge judge = new Judge(search, trial);
        return judge.listed().stream()
                .map(draft -> new Guess(search.table, List.of(judge.plan(draft)), List.of(), List.of()))
                .toList();
    }

    /** A sentence that names the layout which the table would get unaided, where that is not the chosen one. */
    public static Optional<String> betterLayout(Table table, DataOptions chosen, Wording wording) {
        return unaided(table, chosen, wording, draft -> false).map(rival -> advice(rival, wording));
    }

    /** Throws for every fault in the options that shows without the rows. */
    public static void check(List<Column> columns, DataOptions options, Wording wording) {
        Misfits.refuse(options, options.layout(), wording);
        Roles roles = new Roles(columns, options, wording);
        if (!columns.isEmpty()) {
            Misfits.requireValueColumns(roles, options.layout(), wording);
        }
    }

    private static @Nullable Guess fromFirstRows(
            Table table, DataOptions options, Job job, BiConsumer<Table, Plan> trial) {
        try {
            Search search = search(table, options, job, true);
            Judge judge = new Judge(search, trial);
            List<Draft> leaders = judge.leaders();
            return leaders.size() == 1 && leaders.get(0).isSettled() ? taking(judge.winner(), judge, search) : null;
        } catch (RankingException e) {
            return null;
        }
    }

    private static Table sampled(Table table, Job job) {
        return table.sample().isWhole() ? table : table.sampledThroughout(job);
    }

    private static Search search(Table table, DataOptions options, Job job, boolean firstRowsOnly) {
        Search search = new Search(table, options, job, firstRowsOnly);
        if (Stream.of(Layout.values()).noneMatch(search::allows)) {
            throw Misfits.noLayout(options, job.wording());
        }
        ReleasedDefaults.fill(search);
        for (Rule rule : RULES) {
            job.checkCancelled();
            if (search.allows(rule.layout())) {
                rule.propose(search);
            }
        }
        search.close();
        return search;
    }

    private static Guess taking(Draft winner, Judge judge, Search search) {
        if (search.options.isChosen(Setting.LAYOUT)
                && CONFIRMING.stream().noneMatch(search.options::isChosen)
                && winner.doubts().stream().noneMatch(doubt -> doubt.kind() == Warning.Kind.WRONG_LAYOUT)) {
            unaided(
                            search.table,
                            search.options,
                            search.wording,
                            draft -> draft.layout == winner.layout
                                    && draft.title.equals(winner.title)
                                    && draft.standing != Standing.ASIDE)
                    .filter(rival ->
                            rival.standing != Standing.ASIDE && !Orientation.weighs(rival.layout, winner.layout))
                    .filter(rival ->
                            !rival.assumes(Setting.LAYOUT) || !winner.doubts().isEmpty() || winner.isForced())
                    .ifPresent(rival -> winner.doubts()
                            .add(
                                    0,
                                    new Warning(
                                            Warning.Kind.WRONG_LAYOUT,
                                            advice(rival, search.wording) + " It is read as "
                                                    + Plan.describe(winner.layout)
                                                    + ". If that is right, confirm its columns by choosing them.")));
        }
        return new Guess(search.table, List.of(judge.take(winner)), judge.alternativesTo(winner), List.of());
    }

    /** The leading proposal with no options, unless the chosen layout leads too, or a proposal passes the test. */
    private static Optional<Draft> unaided(Table table, DataOptions chosen, Wording wording, Predicate<Draft> agrees) {
        if (table.columns().size() > MOST_COLUMNS_GUESSED_AGAIN) {
            return Optional.empty();
        }
        DataOptions options =
                DataOptions.automatic().withGroupColumns(chosen.groupColumns()).withNotRated(chosen.notRated());
        Job job = Job.of(new Caller() {
            @Override
            public Wording wording() {
                return wording;
            }
        });
        try {
            Judge judge = new Judge(search(table, options, job, true), (sample, plan) -> {});
            List<Draft> leaders = judge.leaders();
            return judge.holds(agrees) || leaders.stream().anyMatch(draft -> draft.layout == chosen.layout())
                    ? Optional.empty()
                    : Optional.of(leaders.get(0));
        } catch (RankingException e) {
            return Optional.empty();
        }
    }

    private static String advice(Draft rival, Wording wording) {
        return rival.assumes(Setting.LAYOUT) || rival.standing == Standing.ASIDE
                ? "This table seems to have another layout: " + wording.choose(Layout.AUTOMATIC) + "."
                : "This table looks like " + Plan.describe(rival.layout) + ": " + wording.choose(rival.layout) + ".";
    }
}
