package org.rankconfidence.cli.preflib;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputColumn;
import org.rankconfidence.InputRows;
import org.rankconfidence.Layout;
import org.rankconfidence.RankingException;
import org.rankconfidence.cli.file.Doubts;
import org.rankconfidence.cli.file.FileTable;
import org.rankconfidence.cli.file.Text;
import org.rankconfidence.cli.message.Phrases;

/**
 * A PrefLib file as a table with a row for each order: each alternative's place, and then the count. As column names,
 * the alternatives may hold any character, which they could not in a list.
 */
public final class PrefLibTable implements FileTable {
    private final Text text;
    private final Preamble preamble;
    private final List<String> names = new ArrayList<>();
    private final Map<Integer, Integer> columnOfAlternative = new HashMap<>();
    private final String countName;
    private final List<InputColumn> columns = new ArrayList<>();

    public PrefLibTable(Text text) {
        this.text = text;
        this.preamble = new Preamble(new TextLines(text), text.bytes().ending());
        Set<String> taken = new HashSet<>();
        preamble.names().forEach((number, name) -> {
            String own = distinct(name.isEmpty() ? "Alternative " + number : name, " (" + number + ")", taken);
            if (!name.isEmpty() && !own.equals(name)) {
                text.doubts()
                        .add(
                                Doubts.Kind.SAME_NAME,
                                "Several alternatives are named " + Phrases.quote(name)
                                        + ". They were kept apart by their " + "numbers, as in " + Phrases.quote(own)
                                        + ".");
            }
            columnOfAlternative.put(number, names.size());
            names.add(own);
            columns.add(new InputColumn(own, InputColumn.Type.NUMBER));
        });
        this.countName = distinct("Number of voters", " (count)", taken);
        columns.add(new InputColumn(countName, InputColumn.Type.NUMBER));
    }

    /** Whether a text starts as a PrefLib file does. */
    public static boolean opens(String start) {
        return Preamble.opens(start);
    }

    private static String distinct(String name, String suffix, Set<String> taken) {
        String own = name;
        while (!taken.add(own)) {
            own += suffix;
        }
        return own;
    }

    @Override
    public List<InputColumn> columns() {
        return List.copyOf(columns);
    }

    @Override
    public InputRows open() {
        return new Orders(text, preamble, columnOfAlternative);
    }

    @Override
    public String part() {
        return "PrefLib orders";
    }

    @Override
    public boolean statesItsReading() {
        return true;
    }

    @Override
    public DataOptions complete(DataOptions chosen) {
        if (!List.of(Layout.AUTOMATIC, Layout.LISTS, Layout.RANKER_ROWS).contains(chosen.layout())) {
            throw new RankingException("A PrefLib file holds voters' orders, so it cannot be read as "
                    + chosen.layout().keyword() + ". Leave out --layout.");
        }
        return chosen.withLayout(Layout.RANKER_ROWS)
                .withCountColumn(chosen.countColumn().orElse(countName))
                .withColumns(chosen.columns().isEmpty() && chosen.question().isEmpty() ? names : chosen.columns());
    }
}
