package org.rankconfidence.engine;

import java.util.ArrayList;
import java.util.List;
import org.rankconfidence.EstimateGroup;
import org.rankconfidence.GroupContext;
import org.rankconfidence.RankOptions;
import org.rankconfidence.Reading;
import org.rankconfidence.average.Recoding;
import org.rankconfidence.average.SampleScores;
import org.rankconfidence.input.Input;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.rankings.Samples;
import org.rankconfidence.report.Consensus;
import org.rankconfidence.report.Contexts;
import org.rankconfidence.report.SampleConsensus;
import org.rankconfidence.report.Scoring;
import org.rankconfidence.work.Job;

/** Gives each kind of group to its own estimate. */
final class EstimatorNode implements Parts.Node<EstimateGroup> {
    @Override
    public boolean testsPairs() {
        return false;
    }

    @Override
    public List<Group<Parts.Work<EstimateGroup>>> plan(Input.Part part, RankOptions options, Job job) {
        Reading reading = part.reading();
        OptionChecks.refuseScores(reading.options(), job.wording());
        boolean advantage = reading.options().advantage();
        List<Group<Parts.Work<EstimateGroup>>> works = new ArrayList<>();
        for (Group<Rankings> group : part.rankings()) {
            Scoring.check(group.data(), options, job.wording());
            works.add(group.with(new Parts.Work<>(
                    group.data().entityCount(),
                    reading,
                    options,
                    (warnings, own) -> Consensus.of(group, options, advantage, warnings, own))));
        }
        List<Group<Samples>> recoded = Recoding.apply(part.samples(), options.criterion(), reading, job.wording());
        for (int index = 0; index < recoded.size(); index++) {
            Group<Samples> group = recoded.get(index);
            Samples answers = part.samples().get(index).data();
            SampleScores.check(group.data(), options.criterion(), false, job);
            works.add(group.with(new Parts.Work<>(
                    answers.entityCount(),
                    reading,
                    options,
                    (warnings, own) -> SampleConsensus.of(group, answers, options, warnings, own))));
        }
        return works;
    }

    @Override
    public EstimateGroup place(EstimateGroup group, GroupContext context) {
        return Contexts.attach(group, context);
    }
}
