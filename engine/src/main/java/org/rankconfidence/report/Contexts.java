package org.rankconfidence.report;

import java.util.List;
import java.util.OptionalDouble;
import org.rankconfidence.Criterion;
import org.rankconfidence.EstimateGroup;
import org.rankconfidence.Evidence;
import org.rankconfidence.GroupContext;
import org.rankconfidence.HeadToHead;
import org.rankconfidence.RankEstimate;
import org.rankconfidence.RankerAgreement;
import org.rankconfidence.Reading;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.work.Warnings;

/** Tells each ranked group where it came from, once all the warnings are in. */
public final class Contexts {
    private Contexts() {}

    public static GroupContext of(Group<?> group, Reading reading, Criterion criterion, Warnings warnings) {
        return new GroupContext(
                group.key(),
                reading,
                criterion,
                warnings.about(group.key()),
                group.unranked().stream()
                        .map(entity -> new GroupContext.Unranked(entity.entity(), entity.rankers()))
                        .toList());
    }

    public static EstimateGroup attach(EstimateGroup group, GroupContext context) {
        return new Placed(group, context);
    }

    private record Placed(EstimateGroup group, GroupContext context) implements EstimateGroup {
        @Override
        public String name() {
            return group.name();
        }

        @Override
        public int rankers() {
            return group.rankers();
        }

        @Override
        public Evidence evidence() {
            return group.evidence();
        }

        @Override
        public List<RankEstimate> ranked() {
            return group.ranked();
        }

        @Override
        public List<String> unrated() {
            return group.unrated();
        }

        @Override
        public boolean hasPairs() {
            return group.hasPairs();
        }

        @Override
        public HeadToHead headToHead(int entity, int opponent) {
            return group.headToHead(entity, opponent);
        }

        @Override
        public List<RankerAgreement> agreements() {
            return group.agreements();
        }

        @Override
        public OptionalDouble advantage() {
            return group.advantage();
        }
    }
}
