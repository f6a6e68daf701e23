package org.rankconfidence.engine;

import java.util.ArrayList;
import java.util.List;
import org.rankconfidence.GroupContext;
import org.rankconfidence.IntervalGroup;
import org.rankconfidence.RankOptions;
import org.rankconfidence.Reading;
import org.rankconfidence.average.Recoding;
import org.rankconfidence.input.Input;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.rankings.Samples;
import org.rankconfidence.rankings.ScoreSheet;
import org.rankconfidence.report.Analysed;
import org.rankconfidence.report.IntervalAnalysis;
import org.rankconfidence.report.SampleAnalysis;
import org.rankconfidence.report.ScoreAnalysis;
import org.rankconfidence.report.Scoring;
import org.rankconfidence.work.Job;

/** Gives each kind of group to its own analysis of intervals. */
final class IntervalNode implements Parts.Node<IntervalGroup> {
    @Override
    public boolean testsPairs() {
        return true;
    }

    @Override
    public List<Group<Parts.Work<IntervalGroup>>> plan(Input.Part part, RankOptions options, Job job) {
        Reading reading = part.reading();
        boolean advantage = reading.options().advantage();
        List<Group<Parts.Work<IntervalGroup>>> works = new ArrayList<>();
        for (Group<Rankings> group : part.rankings()) {
            Scoring.check(group.data(), options, job.wording());
            works.add(group.with(new Parts.Work<>(
                    group.data().entityCount(),
                    reading,
                    options,
                    (warnings, own) -> IntervalAnalysis.of(group, options, advantage, warnings, own))));
        }
        for (Group<ScoreSheet> group : part.scores()) {
            ScoreAnalysis.check(group.data(), options, job.wording());
            works.add(group.with(new Parts.Work<>(
                    group.data().scored().size(),
                    reading,
                    options,
                    (warnings, own) -> new Analysed<>(
                            ScoreAnalysis.of(group, reading.options().best(), options, warnings, own), null))));
        }
        List<Group<Samples>> recoded = Recoding.apply(part.samples(), options.criterion(), reading, job.wording());
        for (int index = 0; index < recoded.size(); index++) {
            Group<Samples> group = recoded.get(index);
            Samples answers = part.samples().get(index).data();
            SampleAnalysis.check(group.data(), options, job);
            works.add(group.with(new Parts.Work<>(
                    answers.entityCount(),
                    reading,
                    options,
                    (warnings, own) -> SampleAnalysis.of(group, answers, options, warnings, own))));
        }
        return works;
    }

    @Override
    public IntervalGroup place(IntervalGroup group, GroupContext context) {
        return group.withContext(context);
    }
}
