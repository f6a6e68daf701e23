package org.rankconfidence.input;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputColumn;
import org.rankconfidence.InputTable;
import org.rankconfidence.Layout;
import org.rankconfidence.Proposal;
import org.rankconfidence.RankOptions;
import org.rankconfidence.RankingException;
import org.rankconfidence.Reading;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.Wording;
import org.rankconfidence.guess.Guess;
import org.rankconfidence.guess.Plan;
import org.rankconfidence.layout.Reader;
import org.rankconfidence.layout.Source;
import org.rankconfidence.layout.Wanted;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Table;
import org.rankconfidence.table.ValueParser;
import org.rankconfidence.work.Job;
import org.rankconfidence.work.Limits;
import org.rankconfidence.work.Warnings;
import org.rankconfidence.work.Words;

/** Reads a table in any layout. Groups come in order of name, and an empty table has none. */
public final class TableInput {
    /** A column's name and tallies, and its cells in the sample. */
    private static final long BYTES_PER_COLUMN = 900;

    private TableInput() {}

    /** Throws for every fault that shows without the rows. */
    public static void check(List<InputColumn> columns, DataOptions options, Wording wording) {
        Guess.check(Column.all(columns), options, wording);
        ValueParser.of(options, wording);
    }

    /** For the criterion that the table takes by default. */
    public static Input read(InputTable input, DataOptions options, Job job, Warnings warnings) {
        return read(input, options, RankOptions.defaults(), job, warnings);
    }

    /** Keeps what the criterion needs, and the entities' own averages where details are on. */
    public static Input read(InputTable input, DataOptions options, RankOptions ranking, Job job, Warnings warnings) {
        return read(input, options, wanted(ranking, Wanted.Purpose.RANKING), job, warnings);
    }

    /** The same for a comparison of groups. Under an average, a group may then have only one entity. */
    public static Input readToCompare(
            InputTable input, DataOptions options, RankOptions ranking, Job job, Warnings warnings) {
        return read(input, options, wanted(ranking, Wanted.Purpose.COMPARISON), job, warnings);
    }

    private static Input read(
            InputTable input, DataOptions options, Function<Plan, Wanted> wanted, Job job, Warnings warnings) {
        return withTable(
                input, options, job, table -> follow(guess(table, options, job), options, wanted, job, warnings));
    }

    private static Function<Plan, Wanted> wanted(RankOptions ranking, Wanted.Purpose purpose) {
        return plan -> new Wanted(Readings.criterion(ranking, plan), ranking.details(), purpose);
    }

    /** How the table would be read. Only a table that fits in the sample has its entities and rankers counted. */
    public static Reading preview(InputTable input, DataOptions options, Job job) {
        return withTable(input, options, job, table -> {
            Guess guess = guess(table, options, job);
            if (guess.table().sample().isWhole()) {
                // A preview serves all three nodes, and a comparison asks the least.
                return follow(
                                guess,
                                options,
                                wanted(RankOptions.defaults(), Wanted.Purpose.COMPARISON),
                                job,
                                new Warnings())
                        .reading();
            }
            List<Reading> readings =
                    guess.plans().stream().map(plan -> unread(guess, plan, job)).toList();
            return options.allQuestions()
                    ? Readings.ofAll(
                            options, guess.plans().stream().map(Plan::title).toList(), readings)
                    : readings.get(0);
        });
    }

    /** The ways in which the table could be ranked, best first. */
    public static List<Proposal> proposals(InputTable input, DataOptions options, Job job) {
        return withTable(
                input,
                options,
                job,
                table -> Guess.proposals(table, options, job.nested(), trial(job)).stream()
                        .map(guess -> new Proposal(guess.plan().title(), unread(guess, guess.plan(), job)))
                        .toList());
    }

    private static Reading unread(Guess guess, Plan plan, Job job) {
        return new Readings(guess, plan, plan.direction(), job.wording()).of(Findings.NONE);
    }

    private static <T> T withTable(InputTable input, DataOptions options, Job job, Function<Table, T> work) {
        int width = input.columns().size();
        String purpose = "Reading " + Words.count(width, "column", "columns")
                + (options.layout() == Layout.RANKER_COLUMNS
                        ? ", which takes far more than a row for each ranker would,"
                        : "");
        job.memory().reserve(BYTES_PER_COLUMN * width, purpose);
        Table table = Table.open(input, ValueParser.of(options, job.wording()), job.nested());
        try {
            return work.apply(table);
        } catch (RankingException e) {
            throw withLikeliestFix(e, table, options, job.wording());
        } finally {
            job.memory().release(BYTES_PER_COLUMN * width);
        }
    }

    private static Guess guess(Table table, DataOptions options, Job job) {
        return Guess.of(table, options, job.nested(), trial(job));
    }

    /**
     * Runs a plan's reader on the sample, and throws what it throws. The sample of a very wide table can be most of it,
     * so that is read only once, in earnest.
     */
    private static BiConsumer<Table, Plan> trial(Job job) {
        return (table, plan) -> {
            if (plan.layout() == Layout.RANKER_COLUMNS && plan.values().size() > Limits.ENTITIES) {
                return;
            }
            long before = job.memory().reserved();
            try {
                Table sample = table.ofSample();
                Wanted wanted = Wanted.trial(table.sample().isWhole());
                Reader reader = Reader.of(new Source(sample, plan, wanted, job.nested(), new Warnings()));
                Pass.scan(sample, reader, job.nested());
                reader.finish();
            } finally {
                job.memory().release(job.memory().reserved() - before);
            }
        };
    }

    private static Input follow(
            Guess guess, DataOptions options, Function<Plan, Wanted> wanted, Job job, Warnings warnings) {
        Plan plan = guess.plan();
        guess.skipped().forEach(warnings::add);
        Input input;
        if (guess.table().sample().size() == 0 || guess.table().columns().isEmpty()) {
            warnings.add(new Warning(Warning.Kind.EMPTY_TABLE, "The table is empty, so there is nothing to rank."));
            Reading reading = new Readings(guess, plan, plan.direction(), job.wording()).ofEmptyTable();
            input = new Input(reading, List.of(new Input.Part(reading, List.of(), List.of(), List.of())));
        } else if (options.allQuestions()) {
            input = new AllQuestions(guess, wanted, job).read(options, warnings);
        } else {
            Pass pass = new Pass(guess, plan, wanted.apply(plan), job, warnings);
            Pass.scan(guess.table(), pass.reader(), job);
            Input.Part part = pass.finish(List.of());
            input = new Input(part.reading(), List.of(part));
        }
        job.progress(1);
        return input;
    }

    /** Where a chosen layout fails, the table's own is the fix. */
    private static RankingException withLikeliestFix(
            RankingException fault, Table table, DataOptions options, Wording wording) {
        if (!options.isChosen(Setting.LAYOUT) || table.sample().size() == 0) {
            return fault;
        }
        return Guess.betterLayout(table, options, wording)
                .map(advice -> new RankingException(
                        advice + " As " + Plan.describe(options.layout()) + " it cannot be read. " + fault.getMessage(),
                        fault))
                .orElse(fault);
    }
}
