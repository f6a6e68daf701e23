package org.rankconfidence.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.rankconfidence.layout.Sheets.AUTOMATIC;
import static org.rankconfidence.layout.Sheets.assertSameResult;
import static org.rankconfidence.layout.Sheets.by;
import static org.rankconfidence.layout.Sheets.rank;
import static org.rankconfidence.layout.Sheets.row;
import static org.rankconfidence.layout.Sheets.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rankconfidence.Criterion;
import org.rankconfidence.InputTable;
import org.rankconfidence.IntervalResult;
import org.rankconfidence.RankInterval;
import org.rankconfidence.RankOptions;

/** A reading's options leave nothing to guess, in every shape of table. */
class ReadingOptionsTest {
    private static final Path CASES = Path.of("..", "cases");

    @ParameterizedTest
    @CsvSource({
        "reviews,",
        "repeat-customers,",
        "recommend,NPS",
        "outcomes,",
        "successes,",
        "zero-events,",
        "star-tally,",
        "answer-tally,TOP_TWO",
        "promoters,",
        "average-and-count,",
        "restaurants,CPDP",
        "pick-one,",
        "poll,",
        "ticks-in-cell,",
        "ticks-across,",
        "scorecard,",
        "win-totals,",
        "win-matrix,",
        "maxdiff-one-row,",
        "non-finishers,",
        "other-language,",
        "mean-rating,"
    })
    void theyGiveTheExpectedResultAgain(String name, Criterion criterion) throws IOException {
        InputTable table = table(Files.readAllLines(CASES.resolve(name + ".csv")));
        RankOptions options = criterion == null ? RankOptions.defaults() : by(criterion);
        IntervalResult guessed = rank(table, AUTOMATIC, options);
        IntervalResult again = rank(table, guessed.reading().options(), options);

        assertSameResult(again, guessed);
        assertThat(again.reading().options()).isEqualTo(guessed.reading().options());
        List<String> lines = Files.readAllLines(CASES.resolve(name + ".expected.csv"));
        List<String> header = Sheets.cells(lines.get(0));
        assertThat(again.groups().get(0).ranked()).hasSize(lines.size() - 1);
        for (String line : lines.subList(1, lines.size())) {
            List<String> cells = Sheets.cells(line);
            RankInterval row = row(again, cells.get(0));
            assertThat(row.score()).isCloseTo(Double.parseDouble(cells.get(header.indexOf("Score"))), within(1e-7));
            assertThat(row.standardError())
                    .isCloseTo(Double.parseDouble(cells.get(header.indexOf("Standard Error"))), within(1e-7));
        }
    }
}
