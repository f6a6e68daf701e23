package org.rankconfidence.layout;

import java.util.List;
import java.util.stream.Collectors;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.table.CellText;
import org.rankconfidence.table.Notation;
import org.rankconfidence.work.Words;

/** The errors for text that stands where a value belongs. */
final class Strays {
    private static final int MOST_LISTED = 12;

    private Strays() {}

    /** Throws if any of these value columns held such text. */
    static void refuse(List<ValueColumn> columns, Source source) {
        List<ValueColumn> faulty =
                columns.stream().filter(column -> column.strayCount() > 0).toList();
        if (faulty.isEmpty()) {
            return;
        }
        ValueColumn first = faulty.get(0);
        String text = first.strays().iterator().next();
        String found = first.column().cell(first.firstStrayPlace()) + " holds " + Words.quote(text);
        String message = first.parser().hasScale()
                ? found + ", which is not on the scale. The answers that are not on it: " + answers(faulty)
                        + ". Add each to " + source.setting(Setting.SCALE) + " or to "
                        + source.setting(Setting.NOT_RATED) + "."
                : found + fault(first, text, faulty, source);
        boolean wholeRow = faulty.size() > 1
                && faulty.size() == columns.size()
                && faulty.stream().allMatch(column -> column.firstStrayPlace().equals(first.firstStrayPlace()))
                && first.count() > first.strayCount();
        if (wholeRow) {
            message += " The other value columns differ there too: if that row is a header or a summary, remove it.";
        }
        throw new RankingException(message);
    }

    /** The distinct texts, which a user needs in full to write a scale. */
    private static String answers(List<ValueColumn> columns) {
        List<String> all = columns.stream()
                .flatMap(column -> column.strays().stream())
                .distinct()
                .toList();
        return all.stream().limit(MOST_LISTED).map(Words::quote).collect(Collectors.joining(", "))
                + (all.size() > MOST_LISTED ? " and more" : "");
    }

    private static String fault(ValueColumn column, String text, List<ValueColumn> faulty, Source source) {
        Notation notation = column.parser().notation();
        if (notation.isWorded()) {
            return ", which is not like the other answers. Those that are not: " + answers(faulty)
                    + ". Add any that mean no answer to " + source.setting(Setting.NOT_RATED)
                    + ", or list all the answers from best to worst in " + source.setting(Setting.SCALE) + ".";
        }
        if (notation.kind() == Notation.Kind.UNIT) {
            return ", but the column's other numbers are written with " + Words.quote(notation.detail())
                    + ". Write it as they are, or add it to " + source.setting(Setting.NOT_RATED)
                    + " if it means no answer.";
        }
        return ", which is not a number. " + fix(column, text, source);
    }

    /** What to do about clean text that should be a number. */
    static String fix(String text, Source source) {
        return CellText.resemblesNumber(text)
                ? "Write numbers plainly, like 1234.5, with a decimal point and no unit or thousands separator."
                : "Correct it, or add it to " + source.setting(Setting.NOT_RATED) + " if it means no answer.";
    }

    private static String fix(ValueColumn column, String text, Source source) {
        String fix = fix(text, source);
        if (column.strayCount() > column.count() && source.plan().layout().uses(Setting.SCALE)) {
            fix += " If the answers are words, list them from best to worst in " + source.setting(Setting.SCALE) + ".";
        }
        if (source.plan().options().columns().isEmpty()
                && source.plan().column(Setting.VALUE) == null
                && source.plan().layout().uses(Setting.COLUMNS)) {
            fix += " To leave the column out, choose the others with " + source.setting(Setting.COLUMNS) + ".";
        }
        return fix;
    }
}
