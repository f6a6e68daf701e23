package org.rankconfidence.cli.csv;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** Settles whether 1,234 is a little over one or over a thousand, from the other numbers in the file. */
final class DecimalSearch {
    /** Enough to notice a file that uses both marks. */
    private static final int FEWEST_CELLS = 5_000;

    private static final int MOST_CELLS = 1_000_000;

    private DecimalSearch() {}

    /** Empty if the file does not tell. */
    static Optional<DecimalMark> find(Source source, Header header, String number) {
        // Whoever separates cells by commas writes decimal points, unless the first rows show otherwise.
        boolean usual = header.dialect().separator() == ',' && number.indexOf('.') >= 0;
        Set<DecimalMark> proven = EnumSet.noneOf(DecimalMark.class);
        Records records = source.records(header.dialect());
        Cells cells = records.cells();
        records.skipTo(header.line());
        int seen = 0;
        while (seen < (usual || !proven.isEmpty() ? FEWEST_CELLS : MOST_CELLS) && records.next()) {
            for (int cell = 0; cell < cells.size(); cell++) {
                DecimalMark mark = Numbers.proof(cells.text(cell).strip());
                if (mark != null) {
                    proven.add(mark);
                }
            }
            seen += cells.size();
        }
        if (proven.size() != 1) {
            return usual ? Optional.of(DecimalMark.POINT) : Optional.empty();
        }
        // A stray "1,5" or "01.02" is too little to make thousands of what the separator says are decimals.
        DecimalMark mark = proven.iterator().next();
        boolean overturns =
                mark == DecimalMark.COMMA ? usual : header.dialect().separator() == ';' && number.indexOf(',') >= 0;
        return overturns ? Optional.empty() : Optional.of(mark);
    }
}
