package org.rankconfidence.cli.csv;

import java.util.Optional;
import org.rankconfidence.cli.file.Text;
import org.rankconfidence.cli.sheet.DecimalMark;
import org.rankconfidence.cli.sheet.Lines;
import org.rankconfidence.cli.sheet.Sheet;

/** A text, split in one way. */
record CsvSheet(Text text, Dialect dialect) implements Sheet {
    @Override
    public Lines lines() {
        return new CsvLines(text, dialect);
    }

    @Override
    public String lineName() {
        return "line";
    }

    @Override
    public Optional<DecimalMark> usualMark() {
        return switch (dialect.separator()) {
            case ',', ' ' -> Optional.of(DecimalMark.POINT);
            case ';' -> Optional.of(DecimalMark.COMMA);
            default -> Optional.empty();
        };
    }

    @Override
    public boolean keepsBlankEnds() {
        return true;
    }

    @Override
    public String strayAdvice() {
        return ", if a name, number or list holds a " + dialect.separatorName() + ", put it in quotes";
    }
}
