package org.rankconfidence.guess;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rankconfidence.Layout;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.Wording;
import org.rankconfidence.rankings.NameOrder;
import org.rankconfidence.table.CellText;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.KnownAnswer;
import org.rankconfidence.table.Notation;
import org.rankconfidence.table.ValueParser;
import org.rankconfidence.work.Words;

/** Settles how a set of value columns write their values, since one column may not show all of a scale. */
final class Notations {
    private static final int MOST_LISTED = 12;

    private Notations() {}

    static List<ValueParser> parsers(Draft draft, List<Column> columns) {
        List<Notation> own =
                columns.stream().map(column -> draft.profile(column).notation()).toList();
        boolean numbers = columns.stream().map(draft::profile).anyMatch(profile -> profile.numbers() > profile.words());
        Optional<Notation> shared = own.contains(Notation.WORDED)
                ? Optional.of(Notation.WORDED)
                : own.stream()
                        .filter(notation -> notation.kind() == Notation.Kind.KNOWN_SCALE && !numbers)
                        .max(Comparator.comparing(Notation::detail));
        ValueParser plain = draft.table().parser();
        if (shared.isPresent()) {
            ValueParser parser = plain.in(shared.get());
            requireOneOrder(draft, columns, parser);
            return Collections.nCopies(columns.size(), parser);
        }
        if (draft.layout() != Layout.RANKER_COLUMNS) {
            warnOfMixedUnits(draft, columns);
        }
        return own.stream()
                .map(notation -> notation.kind() == Notation.Kind.UNIT ? plain.in(notation) : plain)
                .toList();
    }

    /** The distinct texts of some columns, in order of name. */
    static List<String> answers(Draft draft, List<Column> columns) {
        return columns.stream()
                .flatMap(column -> draft.profile(column).texts().stream())
                .distinct()
                .sorted(NameOrder::compare)
                .toList();
    }

    static RankingException unknownScale(Draft draft, List<Column> columns) {
        Wording wording = draft.wording();
        return new RankingException("The answers in " + Column.list(columns) + " are words whose order is not known: "
                + Words.list(answers(draft, columns), MOST_LISTED) + ". List them from best to worst in "
                + wording.name(Setting.SCALE) + ", and any that mean no answer in " + wording.name(Setting.NOT_RATED)
                + ". If they are the things to rank, " + wording.choose(Layout.LISTS) + ".");
    }

    private static void requireOneOrder(Draft draft, List<Column> columns, ValueParser parser) {
        if (parser.notation().kind() != Notation.Kind.KNOWN_SCALE) {
            return;
        }
        List<String> answers = answers(draft, columns).stream()
                .filter(answer -> !parser.isBlank(answer))
                .map(CellText::fold)
                .distinct()
                .toList();
        List<KnownAnswer> known = answers.stream()
                .filter(answer -> !Double.isNaN(parser.ofText(answer)))
                .flatMap(answer -> KnownAnswer.of(answer).stream())
                .toList();
        if (known.size() < answers.size() || !KnownAnswer.haveOneOrder(known)) {
            throw unknownScale(draft, columns);
        }
    }

    private static void warnOfMixedUnits(Draft draft, List<Column> columns) {
        Map<Notation, Column> examples = new LinkedHashMap<>();
        columns.stream()
                .filter(column -> draft.profile(column).hasValues())
                .forEach(column -> examples.putIfAbsent(draft.profile(column).notation(), column));
        if (examples.size() > 1 && examples.keySet().stream().anyMatch(unit -> unit.kind() == Notation.Kind.UNIT)) {
            draft.assume(
                    Warning.Kind.SUSPECT_COLUMN,
                    "Columns " + Column.list(List.copyOf(examples.values())) + " are in different units, but their"
                            + " numbers are compared as they stand. Choose columns of one kind with "
                            + draft.wording().name(Setting.COLUMNS) + ".");
        }
    }
}
