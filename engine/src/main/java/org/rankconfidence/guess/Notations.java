package org.rankconfidence.guess;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rankconfidence.Layout;
import org.rankconfidence.Measure;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.Wording;
import org.rankconfidence.table.CellText;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.KnownAnswer;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Notation;
import org.rankconfidence.table.ValueParser;
import org.rankconfidence.work.Words;

/** Settles how a set of value columns write their values, since one column may not show all of a scale. */
final class Notations {
    static final int MOST_LISTED = 12;
    private static final int MOST_STARS = 5;

    private Notations() {}

    static List<ValueParser> parsers(Draft draft) {
        Kinds kinds = draft.kinds;
        List<Column> seen = draft.values.stream()
                .filter(column -> !kinds.passesAsNumbers(column))
                .toList();
        List<Notation> own = seen.stream()
                .map(column -> kinds.profile(column).notation())
                .distinct()
                .toList();
        boolean numbers = seen.stream().map(kinds::profile).anyMatch(profile -> profile.numbers() > profile.words());
        Optional<Notation> shared = own.contains(Notation.WORDED)
                ? Optional.of(Notation.WORDED)
                : own.stream()
                        .filter(notation -> notation.kind() == Notation.Kind.KNOWN_SCALE && !numbers)
                        .max(Comparator.comparing(Notation::detail));
        ValueParser plain = kinds.table.parser();
        if (!seen.isEmpty()
                && draft.layout != Layout.RANKER_COLUMNS
                && seen.stream().anyMatch(column -> kinds.is(column, Notation.Kind.DURATION))) {
            return Collections.nCopies(draft.values.size(), plain.in(Notation.ofDurations(kinds.answers(seen))));
        }
        if (!plain.hasScale()
                && seen.stream().anyMatch(kinds::holdsNames)
                && seen.stream().allMatch(column -> kinds.holdsNames(column) || !kinds.isFilled(column))) {
            askForScale(draft);
        } else if (shared.isPresent()) {
            ValueParser parser = plain.in(shared.get());
            if (hasOneOrder(kinds.answers(seen), parser)) {
                return Collections.nCopies(draft.values.size(), parser);
            }
            askForScale(draft);
        }
        if (draft.layout == Layout.RANKER_ROWS || draft.layout == Layout.LONG) {
            warnOfMixedUnits(draft, seen);
        }
        return draft.values.stream()
                .map(column -> kinds.passesAsNumbers(column)
                                || !hasOwnForm(kinds.profile(column).notation())
                        ? plain
                        : plain.in(kinds.profile(column).notation()))
                .toList();
    }

    /** What the values are, for the words of the result. */
    static Measure measure(Draft draft, List<Plan.Values> values, Direction direction) {
        Kinds kinds = draft.kinds;
        Column first = values.get(0).column();
        ValueParser parser = values.get(0).parser();
        List<Column> seen = draft.values.subList(0, Math.min(values.size(), Kinds.COLUMNS_LOOKED_AT));
        boolean stars = first.mentions(Meaning.STARS)
                || kinds.profile(first).texts().stream().anyMatch(Meaning.STARS::occursIn)
                || (values.size() == 1
                        && first.suggests(Meaning.RATING)
                        && !Meaning.SCORE.fits(first.words())
                        && kinds.profile(first).min() >= 0.5
                        && kinds.profile(first).max() <= MOST_STARS);
        Measure.Kind kind;
        if (direction.ranks()) {
            kind = Measure.Kind.RANKS;
        } else if (draft.layout != Layout.SCORES && seen.stream().allMatch(kinds::holdsFlags)) {
            kind = Measure.Kind.SHARE;
        } else if (kinds.is(first, Notation.Kind.DURATION)) {
            kind = Measure.Kind.DURATION;
        } else if (parser.runsFromBest() || (parser.notation().isWorded() && !stars)) {
            kind = Measure.Kind.SCALE;
        } else {
            kind = stars ? Measure.Kind.STARS : Measure.Kind.NUMBER;
        }
        return new Measure(
                kind,
                values.size() == 1 ? first.name() : "",
                kinds.is(first, Notation.Kind.UNIT) ? parser.notation().detail() : "");
    }

    private static boolean hasOwnForm(Notation notation) {
        return notation.kind() == Notation.Kind.UNIT
                || notation.kind() == Notation.Kind.DURATION
                || notation.kind() == Notation.Kind.FLAG;
    }

    private static void askForScale(Draft draft) {
        Wording wording = draft.wording;
        draft.needs("The answers in " + Column.list(draft.values) + " are words whose order is not known: "
                + Words.list(draft.kinds.answers(draft.values), MOST_LISTED)
                + ". List them from best to worst in " + wording.name(Setting.SCALE)
                + ", and any that mean no answer in " + wording.name(Setting.NOT_RATED) + "."
                + (draft.layout == Layout.RANKER_ROWS
                        ? " If they are the things to rank, " + wording.choose(Layout.LISTS) + "."
                        : ""));
    }

    private static boolean hasOneOrder(List<String> texts, ValueParser parser) {
        List<String> answers = texts.stream()
                .filter(answer -> !parser.isBlank(answer))
                .map(CellText::fold)
                .distinct()
                .toList();
        List<KnownAnswer> known = answers.stream()
                .filter(answer -> !Double.isNaN(parser.ofText(answer)))
                .flatMap(answer -> KnownAnswer.of(answer).stream())
                .toList();
        return parser.notation().kind() != Notation.Kind.KNOWN_SCALE
                || (known.size() == answers.size() && KnownAnswer.haveOneOrder(known));
    }

    private static void warnOfMixedUnits(Draft draft, List<Column> columns) {
        Map<Notation, Column> examples = new LinkedHashMap<>();
        columns.stream()
                .filter(column -> draft.kinds.profile(column).hasValues())
                .forEach(column ->
                        examples.putIfAbsent(draft.kinds.profile(column).notation(), column));
        if (examples.size() > 1 && examples.keySet().stream().anyMatch(unit -> unit.kind() == Notation.Kind.UNIT)) {
            draft.assume(
                    Warning.Kind.SUSPECT_COLUMN,
                    "Columns " + Column.list(List.copyOf(examples.values()))
                            + " are in different units, but their numbers are compared as they stand. Choose columns"
                            + " of one kind with "
                            + draft.wording.name(Setting.COLUMNS) + ".");
        }
    }
}
