package org.rankconfidence.input;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.rankconfidence.Criterion;
import org.rankconfidence.Periods;
import org.rankconfidence.guess.Plan;
import org.rankconfidence.layout.Contents;
import org.rankconfidence.layout.Found;
import org.rankconfidence.layout.Source;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.rankings.Samples;
import org.rankconfidence.rankings.Timeline;
import org.rankconfidence.work.Words;

/**
 * What only the rows could tell about a reading, in words.
 *
 * @param size such as "6 entities, 24 rankers"; or empty text
 * @param absences the words, such as "DNS", that were read as blank
 * @param criterion what the table was read for
 */
record Findings(String size, List<String> absences, List<String> remarks, Optional<Criterion> criterion) {
    static final Findings NONE = new Findings("", List.of(), List.of(), Optional.empty());

    Findings(Source source, Contents contents) {
        this(
                size(contents),
                source.nonFinishers().absences(),
                Stream.of(
                                periods(source, contents),
                                nonFinishers(source.nonFinishers().marks()),
                                unanswered(contents),
                                unranked(source, contents))
                        .filter(remark -> !remark.isEmpty())
                        .toList(),
                Optional.of(source.wanted().criterion()));
    }

    private static String size(Contents contents) {
        List<Group<Found>> groups = contents.groups();
        Set<String> entities = new HashSet<>();
        groups.forEach(group -> entities.addAll(group.data().entities()));
        String size = Words.count(entities.size(), "entity", "entities");
        if (groups.size() > 1) {
            return size + " in " + Words.number(groups.size()) + " groups";
        }
        Found only = groups.get(0).data();
        if (only instanceof Found.Valued valued) {
            Samples samples = valued.samples();
            long count = samples.count();
            return size + ", "
                    + (count > Integer.MAX_VALUE
                            ? Words.count(count, samples.origin().counted())
                            : Words.evidence(samples.evidence()));
        }
        return only instanceof Found.Judged judged
                ? size + ", " + Words.evidence(judged.rankings().evidence())
                : size;
    }

    private static String periods(Source source, Contents contents) {
        Optional<Timeline> timeline = contents.groups().stream()
                .flatMap(group -> timeline(group.data()).stream())
                .findFirst();
        if (timeline.isEmpty()) {
            return "";
        }
        return source.plan().options().periods() == Periods.YES
                ? "the rankers are periods, in the table's order"
                : "the rankers are " + timeline.get().noun() + "s (to take them as independent, "
                        + source.choose(Periods.NO) + ")";
    }

    private static Optional<Timeline> timeline(Found found) {
        if (found instanceof Found.Valued valued) {
            return Optional.ofNullable(valued.samples().origin().timeline());
        }
        return found instanceof Found.Judged judged
                ? Optional.ofNullable(judged.rankings().design().timeline())
                : Optional.empty();
    }

    private static String nonFinishers(List<String> marks) {
        return marks.isEmpty() ? "" : "behind all others: " + Readings.names(marks);
    }

    private static String unanswered(Contents contents) {
        long answered = contents.unanswered() == 0
                ? 0
                : contents.all(Found.Valued.class).stream()
                        .mapToLong(group -> group.data().samples().count())
                        .sum();
        return answered == 0
                ? ""
                : Words.number(answered) + " of " + Words.number(answered + contents.unanswered()) + " answered";
    }

    private static String unranked(Source source, Contents contents) {
        long entities = contents.groups().stream()
                .flatMap(group -> group.unranked().stream())
                .map(Group.Unranked::entity)
                .distinct()
                .count();
        Plan plan = source.plan();
        return entities == 0
                ? ""
                : "no rank for " + Words.count(entities, "entity", "entities") + " with fewer than "
                        + Words.count(plan.options().minRankers(), plan.counted());
    }
}
