package org.rankconfidence.guess;

import static org.rankconfidence.input.Tables.table;

import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import org.rankconfidence.InputTable;

/** Makes tables from a pattern for their rows. */
record MadeTables(Random random) {
    /** In a row's pattern: # is its number, {a,b} one of those, [1:5] a whole number, and [1.0:5] a fraction. */
    private static final Pattern SLOT = Pattern.compile("#|\\{([^}]*)}|\\[([\\d.]+):(\\d+)]");

    InputTable made(String header, String pattern, int rows) {
        return table(
                header,
                rows,
                row -> SLOT.matcher(pattern).replaceAll(slot -> {
                    if (slot.group(1) != null) {
                        String[] options = slot.group(1).split(",");
                        return options[random.nextInt(options.length)];
                    }
                    if (slot.group(2) == null) {
                        return Integer.toString(9 + row);
                    }
                    double value = random.nextDouble(
                            Double.parseDouble(slot.group(2)),
                            Integer.parseInt(slot.group(3)) + (slot.group(2).contains(".") ? 0 : 1));
                    return slot.group(2).contains(".")
                            ? String.format(Locale.ROOT, "%.2f", value)
                            : Integer.toString((int) value);
                }));
    }
}
