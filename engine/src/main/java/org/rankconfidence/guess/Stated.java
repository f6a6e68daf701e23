package org.rankconfidence.guess;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rankconfidence.Best;
import org.rankconfidence.DataOptions;
import org.rankconfidence.Evidence;
import org.rankconfidence.Layout;
import org.rankconfidence.Measure;
import org.rankconfidence.Setting;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.ListStyle;

/** Plans for tables whose layout and columns the user has all named. */
final class Stated {
    private Stated() {}

    static boolean fits(Draft blank) {
        DataOptions options = blank.options();
        return options.layout().holdsSeparateSamples()
                || Stream.of(Setting.DEVIATION, Setting.MARGIN, Setting.LOW, Setting.RANGE, Setting.FIRST_WINS)
                        .anyMatch(options::isChosen)
                || (options.layout() == Layout.HEAD_TO_HEAD && options.isChosen(Setting.ENTITY));
    }

    static Draft complete(Draft blank) {
        Roles given = blank.roles();
        Layout layout = blank.layoutIsChosen()
                ? blank.layout()
                : given.has(Setting.FIRST_WINS) ? Layout.HEAD_TO_HEAD : Layout.SCORES;
        Draft draft = blank.as(layout);
        List<Column> columns = Stream.of(
                        given.chosen().stream(),
                        given.get(Setting.VALUE).stream(),
                        given.get(Setting.SUCCESSES).stream())
                .flatMap(some -> some)
                .toList();
        Measure.Kind kind = Measure.Kind.NUMBER;
        if (layout == Layout.CHOICES) {
            kind = Measure.Kind.SHARE;
            draft.counted = columns.isEmpty() ? Evidence.Counted.VOTES : Evidence.Counted.RESPONDENTS;
            draft.shape = columns.isEmpty()
                    ? new Shape.Votes()
                    : columns.size() > 1 ? new Shape.TicksAcross() : new Shape.Picks();
            draft.takeLists(
                    columns,
                    columns.size() == 1
                            ? ListEntries.inCells(draft, columns.get(0)).style()
                            : ListStyle.SINGLE,
                    Set.of());
        } else {
            draft.takeValues(columns);
        }
        if (layout == Layout.TALLY) {
            boolean rate = given.has(Setting.SUCCESSES);
            kind = rate ? Measure.Kind.SHARE : Measure.Kind.STARS;
            draft.counted = rate ? Evidence.Counted.TRIALS : Evidence.Counted.RATINGS;
            draft.shape = rate
                    ? new Shape.Successes(0)
                    : new Shape.Answers(
                            IntStream.rangeClosed(1, columns.size())
                                    .mapToObj(at -> (double) at)
                                    .toList(),
                            given.has(Setting.TRIALS) ? 100 : 0,
                            Optional.empty(),
                            List.of());
        } else if (layout == Layout.RATINGS) {
            draft.counted = Evidence.Counted.RATINGS;
        } else if (layout == Layout.SCORES) {
            draft.shape = new Shape.Scores(true, Optional.empty(), Optional.empty());
        } else if (layout == Layout.HEAD_TO_HEAD) {
            kind = Measure.Kind.ORDER;
            draft.shape = columns.isEmpty() ? Shape.PLAIN : new Shape.WinMatrix();
        }
        boolean worded =
                !draft.values().isEmpty() && draft.values().get(0).parser().runsFromBest();
        draft.measure = new Measure(
                worded ? Measure.Kind.SCALE : kind,
                columns.size() == 1 ? columns.get(0).name() : "",
                "");
        if (!worded && layout != Layout.HEAD_TO_HEAD) {
            draft.setDirection(new Direction(
                    blank.options().isChosen(Setting.BEST) ? blank.options().best() : Best.HIGHEST,
                    Direction.Basis.USER,
                    List.of(),
                    false));
        }
        draft.settleIf(true);
        return draft;
    }
}
