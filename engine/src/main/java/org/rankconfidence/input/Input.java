package org.rankconfidence.input;

import java.util.List;
import org.rankconfidence.Reading;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.rankings.Samples;
import org.rankconfidence.rankings.ScoreSheet;

/**
 * A table that has been read.
 *
 * @param parts one for each question where all are ranked, and else one. An empty table has one, with no groups
 */
public record Input(Reading reading, List<Part> parts) {
    /** One question's groups, in order of their keys. At most one of the lists has any. */
    public record Part(
            Reading reading,
            List<Group<Rankings>> rankings,
            List<Group<Samples>> samples,
            List<Group<ScoreSheet>> scores) {}

    public List<Group<Rankings>> rankings() {
        return parts.stream().flatMap(part -> part.rankings().stream()).toList();
    }

    public List<Group<Samples>> samples() {
        return parts.stream().flatMap(part -> part.samples().stream()).toList();
    }

    public List<Group<ScoreSheet>> scores() {
        return parts.stream().flatMap(part -> part.scores().stream()).toList();
    }
}
