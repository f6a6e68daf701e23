package org.rankconfidence.check;

import java.util.Optional;
import org.rankconfidence.Best;
import org.rankconfidence.Reading;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.guess.Direction;
import org.rankconfidence.layout.Source;
import org.rankconfidence.table.Praise;
import org.rankconfidence.work.Words;

/** Warns where the best end was assumed, or the table's words point the other way. */
final class DirectionChecks {
    private DirectionChecks() {}

    static void warn(Source source, Direction direction) {
        boolean highest = direction.best() == Best.HIGHEST;
        String reading = "The " + (highest ? "highest" : "lowest") + " value is read as the best";
        String turn = source.choose(highest ? Best.LOWEST : Best.HIGHEST);
        String confirm = " To confirm this reading, " + source.choose(direction.best()) + ".";
        boolean chosen = direction.basis() == Direction.Basis.USER;
        Optional<Praise.Clue> against = direction.clues().stream()
                .filter(clue -> clue.best() != direction.best() && (clue.firm() || !chosen))
                .findFirst();
        if (direction.clues().size() > 1) {
            source.warn(
                    Warning.Kind.WRONG_DIRECTION,
                    Words.list(direction.clues().stream()
                                    .map(Praise.Clue::words)
                                    .toList())
                            + " point in opposite directions, but all columns are read alike. " + reading
                            + ". Choose columns that run one way with " + source.setting(Setting.COLUMNS)
                            + ", and their best end with " + source.setting(Setting.BEST) + ".");
        } else if (against.isPresent()) {
            source.warn(
                    Warning.Kind.WRONG_DIRECTION,
                    reading + ", though " + Words.quote(against.get().words()) + " suggests the opposite. If so, "
                            + turn + "." + (against.get().firm() ? "" : confirm));
        } else if (highest
                && direction.ranks()
                && !chosen
                && direction.clues().stream().noneMatch(Praise.Clue::firm)) {
            source.warn(
                    Warning.Kind.WRONG_DIRECTION,
                    reading + ", as the column's name suggests, but each ranker's values look like ranks. If 1 is"
                            + " best, " + turn + "." + confirm);
        } else if (direction.source() == Reading.Source.ASSUMED) {
            source.warn(
                    Warning.Kind.ASSUMED_DIRECTION,
                    "The values are not ranks, and nothing in the table says which end is best. " + reading
                            + ". If high values are good, the ranking is upside down: " + turn + "." + confirm);
        }
    }
}
