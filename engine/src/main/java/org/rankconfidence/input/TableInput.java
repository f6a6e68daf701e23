package org.rankconfidence.input;

import java.util.List;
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
import org.rankconfidence.check.Checks;
import org.rankconfidence.guess.Direction;
import org.rankconfidence.guess.Guess;
import org.rankconfidence.guess.Plan;
import org.rankconfidence.layout.Contents;
import org.rankconfidence.layout.Source;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.rankings.ScoreSheet;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.RankPattern;
import org.rankconfidence.table.Table;
import org.rankconfidence.table.ValueParser;
import org.rankconfidence.work.Job;
import org.rankconfidence.work.Warnings;
import org.rankconfidence.work.Words;

/** Reads a table in any layout. Groups come in order of name, and an empty table has none. */
public final class TableInput {
    /** A column's name, profile and tallies, and its entries in the maps that check the names. */
    private static final long BYTES_PER_COLUMN = 1_500;

    private TableInput() {}

    /** Throws for every fault that shows without the rows. */
    public static void check(List<InputColumn> columns, DataOptions options, Wording wording) {
        Guess.check(Column.all(columns), options, wording);
        ValueParser.of(options, wording);
    }

    public static Input read(InputTable input, DataOptions options, Job job, Warnings warnings) {
        return read(input, options, RankOptions.defaults(), job, warnings);
    }

    /** Keeps what the criterion needs, and the entities' own averages where details are on. */
    public static Input read(InputTable input, DataOptions options, RankOptions ranking, Job job, Warnings warnings) {
        return withGuess(input, options, job, guess -> read(guess, job, warnings));
    }

    /** How the table would be read. Only a table that fits in the sample has its entities and rankers counted. */
    public static Reading preview(InputTable input, DataOptions options, Job job) {
        return withGuess(
                input,
                options,
                job,
                guess -> guess.table().sample().isWhole()
                        ? read(guess, job, new Warnings()).reading()
                        : new Readings(guess, guess.plan().direction()).of(""));
    }

    /** The ways in which the table could be ranked, best first. */
    public static List<Proposal> proposals(InputTable input, DataOptions options, Job job) {
        return withGuess(
                input,
                options.withQuestion(null),
                job,
                guess -> List.of(new Proposal(
                        guess.plan().title(), new Readings(guess, guess.plan().direction()).of(""))));
    }

    private static <T> T withGuess(InputTable input, DataOptions options, Job job, Function<Guess, T> work) {
        int width = input.columns().size();
        String purpose = "Reading " + Words.count(width, "column", "columns")
                + (options.layout() == Layout.RANKER_COLUMNS
                        ? ", which takes far more than a row for each ranker would,"
                        : "");
        job.memory().reserve(BYTES_PER_COLUMN * width, purpose);
        Table table = Table.open(input, ValueParser.of(options, job.wording()), job.nested());
        boolean planned = false;
        try {
            Guess guess = Guess.of(table, options, job.nested());
            planned = guess.plan().doubts().isEmpty();
            return work.apply(guess);
        } catch (RankingException e) {
            throw withLikeliestFix(e, table, options, planned, job.wording());
        } finally {
            job.memory().release(BYTES_PER_COLUMN * width);
        }
    }

    private static Input read(Guess guess, Job job, Warnings warnings) {
        Plan plan = guess.plan();
        Source source = new Source(guess.table(), plan, job, warnings);
        if (guess.table().sample().size() == 0 || guess.table().columns().isEmpty()) {
            source.warn(Warning.Kind.EMPTY_TABLE, "The table is empty, so there is nothing to rank.");
            job.progress(1);
            return only(new Input.Part(new Readings(guess, plan.direction()).ofEmptyTable(), List.of(), List.of()));
        }
        Contents contents = Contents.read(source);
        Direction direction = guess.table().sample().isWhole() || plan.layout() == Layout.SCORES
                ? plan.direction()
                : plan.direction().withRanks(areRanks(contents, plan));
        Checks.warn(source, contents, direction);
        job.progress(1);
        List<Group<Rankings>> rankings = contents.judged().stream()
                .map(group -> new Group<>(group.name(), group.data().rankings()))
                .toList();
        List<Group<ScoreSheet>> scores = contents.scored().stream()
                .map(group -> new Group<>(group.name(), group.data().sheet()))
                .toList();
        return only(
                new Input.Part(new Readings(guess, direction).of(Readings.size(rankings, scores)), rankings, scores));
    }

    private static Input only(Input.Part part) {
        return new Input(part.reading(), List.of(part));
    }

    private static boolean areRanks(Contents contents, Plan plan) {
        RankPattern all = new RankPattern();
        contents.judged().forEach(group -> all.add(group.data().pattern()));
        return plan.layout() != Layout.HEAD_TO_HEAD && all.mostlyRanks();
    }

    /** Where a chosen layout fails, the table's own is the fix: if it is shown, or the chosen one was in doubt. */
    private static RankingException withLikeliestFix(
            RankingException fault, Table table, DataOptions options, boolean planned, Wording wording) {
        if (!options.isChosen(Setting.LAYOUT) || table.sample().size() == 0) {
            return fault;
        }
        return Guess.rival(table, options, wording)
                .filter(rival -> rival.shown() || !planned)
                .map(rival -> new RankingException(
                        rival.advice() + " As " + Plan.describe(options.layout()) + " it cannot be read. "
                                + fault.getMessage(),
                        fault))
                .orElse(fault);
    }
}
