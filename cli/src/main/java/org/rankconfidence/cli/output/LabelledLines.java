package org.rankconfidence.cli.output;

import java.util.List;
import org.rankconfidence.ResultColumn;
import org.rankconfidence.ResultRow;
import org.rankconfidence.ResultTable;

/** A table whose cells are sentences, for reading: a block for each row, with a line for each cell that is filled. */
public final class LabelledLines {
    private LabelledLines() {}

    public static String of(ResultTable table) {
        List<String> labels = table.columns().stream()
                .map(ResultColumn::name)
                .map(name -> TerminalText.harmless(name) + ":")
                .toList();
        int width = labels.stream().mapToInt(TerminalText::width).max().orElse(0) + 2;
        StringBuilder text = new StringBuilder();
        for (ResultRow row : table) {
            text.append(text.isEmpty() ? "" : "\n");
            for (int i = 0; i < labels.size(); i++) {
                Object cell = row.cells().get(i);
                String label = labels.get(i);
                for (String line : (cell instanceof String words ? words : TextOutput.text(cell))
                        .lines()
                        .toList()) {
                    text.append(label).append(" ".repeat(width - TerminalText.width(label)));
                    text.append(TerminalText.harmless(line)).append('\n');
                    label = "";
                }
            }
        }
        return text.toString();
    }
}
