package org.rankconfidence.input;

import java.util.List;
import java.util.Optional;
import org.rankconfidence.InputRows;

/** Finds the column that names the rows. Types do not tell: numbers can be stored as text, and CSV has no types. */
final class NameColumn {
    /** The first candidate is judged on this many cells if all are words, and else on many more. */
    private static final int CONVINCING_WORDS = 16;

    private static final int CONVINCING_CELLS = 256;

    private final List<Column> candidates;
    private final Source source;
    private final long[] words;
    private final long[] values;
    private final boolean[] scaleAnswers;

    private NameColumn(List<Column> candidates, Source source) {
        this.candidates = candidates;
        this.source = source;
        this.words = new long[candidates.size()];
        this.values = new long[candidates.size()];
        this.scaleAnswers = new boolean[candidates.size()];
    }

    /** The first of the columns that holds more words than values. */
    static Optional<Column> firstWithWords(List<Column> candidates, Source source) {
        if (candidates.isEmpty()) {
            return Optional.empty();
        }
        NameColumn search = new NameColumn(candidates, source);
        source.look(search::tally);
        for (int i = 0; i < candidates.size(); i++) {
            // A column with any answer on the scale is a value column, and its other answers are to be reported.
            if (search.words[i] > search.values[i] && !search.scaleAnswers[i]) {
                return Optional.of(candidates.get(i));
            }
        }
        return Optional.empty();
    }

    private boolean tally(InputRows rows) {
        for (int i = 0; i < candidates.size(); i++) {
            int column = candidates.get(i).index();
            if (!Double.isNaN(rows.number(column))) {
                values[i]++;
                continue;
            }
            String text = CellText.clean(rows.text(column));
            if (!Double.isNaN(CellText.number(text)) || isMisspeltNumber(text)) {
                values[i]++;
            } else if (!Double.isNaN(source.parser().ofText(text))) {
                scaleAnswers[i] = true;
                values[i]++;
            } else if (!source.parser().isBlank(text)) {
                words[i]++;
            }
        }
        boolean onlyWords = values[0] == 0 && !source.parser().hasScale();
        return words[0] + values[0] < (onlyWords ? CONVINCING_WORDS : CONVINCING_CELLS);
    }

    /** True of "1,5" and "40%", but not of "3M" or "10 mg". */
    private static boolean isMisspeltNumber(String text) {
        return CellText.resemblesNumber(text) && !Character.isLetter(text.charAt(text.length() - 1));
    }
}
