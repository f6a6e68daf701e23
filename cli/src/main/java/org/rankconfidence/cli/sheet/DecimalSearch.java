package org.rankconfidence.cli.sheet;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Settles whether 1,234 is a little over one or over a thousand, from the other numbers in the sheet. */
final class DecimalSearch {
    /** Enough to notice a file that uses both marks. */
    private static final int FEWEST_CELLS = 5_000;

    private static final int MOST_CELLS = 1_000_000;

    private final Sheet sheet;
    private final Header header;
    private final Optional<DecimalMark> chosen;
    private final Map<DecimalMark, Optional<DecimalMark>> foundForSign = new EnumMap<>(DecimalMark.class);

    DecimalSearch(Sheet sheet, Header header, Optional<DecimalMark> chosen) {
        this.sheet = sheet;
        this.header = header;
        this.chosen = chosen;
    }

    /** The decimal mark with which to read a number that has one sign. Empty if the sheet does not tell. */
    Optional<DecimalMark> markOf(String number) {
        DecimalMark sign = number.indexOf('.') >= 0 ? DecimalMark.POINT : DecimalMark.COMMA;
        return chosen.isPresent() ? chosen : foundForSign.computeIfAbsent(sign, this::find);
    }

    private Optional<DecimalMark> find(DecimalMark sign) {
        boolean usual = sheet.usualMark().equals(Optional.of(sign));
        // Whoever separates cells by commas writes decimal points, but a semicolon proves no decimal comma.
        boolean presumed = usual && sign == DecimalMark.POINT;
        Set<DecimalMark> proven = provenMarks(presumed ? FEWEST_CELLS : MOST_CELLS);
        if (proven.size() != 1) {
            return presumed ? Optional.of(sign) : Optional.empty();
        }
        // A stray "1,5" or "01.02" is too little to make thousands of what the separator says are decimals.
        DecimalMark mark = proven.iterator().next();
        return usual && mark != sign ? Optional.empty() : Optional.of(mark);
    }

    private Set<DecimalMark> provenMarks(int mostCells) {
        Set<DecimalMark> proven = EnumSet.noneOf(DecimalMark.class);
        try (Lines lines = sheet.lines()) {
            lines.skipTo(header.line());
            for (int seen = 0; seen < (proven.isEmpty() ? mostCells : FEWEST_CELLS) && lines.next(); ) {
                for (int cell = 0; cell < lines.size(); cell++) {
                    DecimalMark mark =
                            lines.isText(cell) ? Numbers.proof(lines.text(cell).strip()) : null;
                    if (mark != null) {
                        proven.add(mark);
                    }
                }
                seen += lines.size();
            }
        }
        return proven;
    }
}
