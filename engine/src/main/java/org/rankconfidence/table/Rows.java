package org.rankconfidence.table;

import java.util.function.Predicate;
import org.rankconfidence.InputRows;
import org.rankconfidence.InputTable;
import org.rankconfidence.work.Job;

/** The rows of a table, below all its header rows. */
public record Rows(InputTable table, int width, int headerRows) {
    private static final int CELLS_BETWEEN_REPORTS = 8_192;
    private static final int MOST_ROWS_BETWEEN_REPORTS = 256;

    /** Visits rows until the visitor returns false, and returns whether the table ended first. */
    public boolean scan(Job job, Predicate<InputRows> visitor) {
        int step = Math.min(MOST_ROWS_BETWEEN_REPORTS, CELLS_BETWEEN_REPORTS / (width + 1) + 1);
        try (InputRows rows = table.open()) {
            for (int row = 0; row < headerRows; row++) {
                if (!rows.next()) {
                    return true;
                }
            }
            int untilReport = 1;
            while (rows.next()) {
                if (--untilReport == 0) {
                    untilReport = step;
                    job.progress(rows.fractionRead());
                }
                if (!visitor.test(rows)) {
                    return false;
                }
            }
        }
        return true;
    }
}
