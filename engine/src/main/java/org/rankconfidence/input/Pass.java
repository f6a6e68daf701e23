package org.rankconfidence.input;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rankconfidence.Best;
import org.rankconfidence.Criterion;
import org.rankconfidence.Reading;
import org.rankconfidence.Setting;
import org.rankconfidence.check.Checks;
import org.rankconfidence.guess.Direction;
import org.rankconfidence.guess.Guess;
import org.rankconfidence.guess.Plan;
import org.rankconfidence.layout.Contents;
import org.rankconfidence.layout.Found;
import org.rankconfidence.layout.Reader;
import org.rankconfidence.layout.Source;
import org.rankconfidence.layout.Wanted;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.table.RankPattern;
import org.rankconfidence.table.Table;
import org.rankconfidence.work.Job;
import org.rankconfidence.work.Warnings;

/** One plan's way through the table: its reader, the checks, and the words for what was read. */
final class Pass {
    private final Guess guess;
    private final Source source;
    private final Reader reader;

    Pass(Guess guess, Plan plan, Wanted wanted, Job job, Warnings warnings) {
        this.guess = guess;
        this.source = new Source(guess.table(), plan, wanted, job, warnings);
        this.reader = Reader.of(source);
    }

    Reader reader() {
        return reader;
    }

    /** Hands every row of a table to one reader. */
    static void scan(Table table, Reader reader, Job job) {
        reader.during(() -> table.rows().scan(job, rows -> {
            reader.add(rows);
            return true;
        }));
    }

    /**
     * Call after the last row.
     *
     * @param question what ends the key of each group: the plan's title, or nothing
     */
    Input.Part finish(List<String> question) {
        Contents contents = reader.finish();
        Direction direction = direction(contents);
        Checks.warn(source, contents, direction);
        Reading reading = new Readings(
                        guess, source.plan(), direction, source.job().wording())
                .of(new Findings(source, contents));
        return new Input.Part(
                reading,
                groups(contents, Found.Judged.class, Found.Judged::rankings, question),
                groups(contents, Found.Valued.class, Found.Valued::samples, question),
                groups(contents, Found.Scored.class, Found.Scored::sheet, question));
    }

    /** Promoters are always good. Whether values are ranks can show beyond the sample. */
    private Direction direction(Contents contents) {
        Plan plan = source.plan();
        if (source.wanted().criterion() == Criterion.NPS
                && plan.direction().basis() != Direction.Basis.ORDER
                && !plan.highestIsBest()) {
            return new Direction(Best.HIGHEST, Direction.Basis.CUSTOM, List.of(), false);
        }
        if (source.table().sample().isWhole() || !plan.layout().uses(Setting.BLANKS)) {
            return plan.direction();
        }
        RankPattern all = new RankPattern();
        contents.groups().forEach(group -> all.add(group.data().rankers().pattern()));
        return plan.direction().withRanks(all.mostlyRanks());
    }

    private static <F extends Found, T> List<Group<T>> groups(
            Contents contents, Class<F> kind, Function<F, T> data, List<String> question) {
        List<Group<T>> groups = new ArrayList<>();
        for (Group<F> group : contents.all(kind)) {
            List<String> key = question.isEmpty()
                    ? group.key()
                    : Stream.concat(group.key().stream(), question.stream()).toList();
            groups.add(new Group<>(key, data.apply(group.data()), group.unranked(), group.averages()));
        }
        return groups;
    }
}
