package org.rankconfidence.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.rankconfidence.GroupContext;
import org.rankconfidence.Method;
import org.rankconfidence.RankOptions;
import org.rankconfidence.RankingException;
import org.rankconfidence.Reading;
import org.rankconfidence.Warning;
import org.rankconfidence.input.Input;
import org.rankconfidence.period.CarryOver;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.report.Analysed;
import org.rankconfidence.report.Contexts;
import org.rankconfidence.report.GroupRunner;
import org.rankconfidence.report.PeriodWords;
import org.rankconfidence.work.Job;
import org.rankconfidence.work.Warnings;
import org.rankconfidence.work.Words;

/**
 * The result of ranking every group of every question.
 *
 * @param options those that were in effect, or those that were given where the questions differ in them
 * @param reading the input's, with what its periods are worth
 */
record Parts<R>(List<R> groups, RankOptions options, Reading reading) {
    /** What one node does with a table. */
    interface Node<R> {
        /** Whether it forms intervals, so that the method matters. */
        boolean testsPairs();

        /** Checks each of a question's groups, and says how to rank it. */
        List<Group<Work<R>>> plan(Input.Part part, RankOptions options, Job job);

        R place(R group, GroupContext context);
    }

    /** The work on one group, which no longer fails for its options. */
    record Work<R>(
            int entities, Reading reading, RankOptions options, BiFunction<Consumer<Warning>, Job, Analysed<R>> task) {}

    static <R> Parts<R> rank(Input input, RankOptions given, Node<R> node, Warnings warnings, Job job) {
        List<Group<Work<R>>> works = new ArrayList<>();
        List<RankOptions> inEffect = new ArrayList<>();
        List<RankingException> refusals = new ArrayList<>();
        for (Input.Part part : input.parts()) {
            try {
                OptionChecks.criterion(part, given, job.wording());
                boolean pairwise = node.testsPairs() && given.method() == Method.PAIRWISE;
                RankOptions options = OptionsInEffect.of(
                        given,
                        part.reading(),
                        pairwise,
                        inEffect.isEmpty() ? warnings::add : again -> {},
                        job.wording());
                works.addAll(node.plan(part, options, job));
                inEffect.add(options);
            } catch (RankingException refusal) {
                refusals.add(refusal);
                if (refusals.size() == input.parts().size()) {
                    throw refusals.get(0);
                }
                warnings.add(notRanked(part, refusal));
            }
        }
        List<Analysed<R>> results = GroupRunner.run(
                works,
                Work::entities,
                (group, found, part) -> group.data().task().apply(found, part),
                warnings,
                job);
        List<R> groups = new ArrayList<>();
        List<CarryOver> corrected = new ArrayList<>();
        for (int index = 0; index < works.size(); index++) {
            Work<R> work = works.get(index).data();
            CarryOver carryOver = results.get(index).corrected();
            List<CarryOver> own = carryOver == null ? List.of() : List.of(carryOver);
            corrected.addAll(own);
            Reading reading = PeriodWords.reading(work.reading(), own, 1);
            groups.add(node.place(
                    results.get(index).result(),
                    Contexts.of(works.get(index), reading, work.options().criterion(), warnings)));
        }
        boolean alike = true;
        for (RankOptions options : inEffect) {
            alike &= options.equals(inEffect.get(0));
        }
        return new Parts<>(
                groups,
                alike ? inEffect.get(0) : given,
                PeriodWords.reading(input.reading(), corrected, groups.size()));
    }

    private static Warning notRanked(Input.Part part, RankingException refusal) {
        List<Group<?>> groups = new ArrayList<>(part.rankings());
        groups.addAll(part.samples());
        groups.addAll(part.scores());
        List<String> key = groups.isEmpty() ? List.of() : groups.get(0).key();
        String question = key.isEmpty() ? "One question" : "The question " + Words.quote(key.get(key.size() - 1));
        return new Warning(Warning.Kind.QUESTION_NOT_RANKED, question + " is not ranked. " + refusal.getMessage());
    }
}
