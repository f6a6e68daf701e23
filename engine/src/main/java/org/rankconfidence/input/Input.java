package org.rankconfidence.input;

import java.util.List;
import org.rankconfidence.Reading;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.rankings.ScoreSheet;

/** A table that has been read. Under the scores layout it holds score sheets, and under every other, rankings. */
public record Input(Reading reading, List<Group<Rankings>> rankings, List<Group<ScoreSheet>> scores) {}
