package org.rankconfidence.cli.excel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** What must be known of a sheet before its rows. Merged cells are listed after the rows, so it takes a pass. */
final class Outline {
    private final List<CellRange> merged = new ArrayList<>();
    private long rows;
    private long hiddenRows;
    private String lastElement = "";
    private String cell = "";
    private boolean cellIsText;
    private boolean awaitsResult;
    private String firstWithoutResult = "";
    private String firstZero = "";
    private boolean anyResult;

    private Outline() {}

    static Outline of(Xml sheet) {
        Outline outline = new Outline();
        while (sheet.next()) {
            outline.note(sheet);
        }
        outline.endCell();
        outline.merged.sort(Comparator.comparingLong(CellRange::firstRow));
        return outline;
    }

    /** In the order of their first rows. */
    List<CellRange> merged() {
        return merged;
    }

    long rows() {
        return rows;
    }

    long hiddenRows() {
        return hiddenRows;
    }

    /** A cell whose formula was never calculated, or empty text. Some programs store no results, and some all zeros. */
    String uncalculated() {
        return firstWithoutResult.isEmpty() && !anyResult ? firstZero : firstWithoutResult;
    }

    private void note(Xml xml) {
        String element = xml.name();
        switch (element) {
            case "row" -> {
                rows++;
                hiddenRows += xml.isSet("hidden") ? 1 : 0;
            }
            case "c" -> {
                endCell();
                cell = xml.attribute("r");
                cellIsText = xml.attribute("t").equals("str");
            }
            // Rules for validation and formatting have formulas too.
            case "f" -> awaitsResult |= lastElement.equals("c");
            case "v" -> noteResult(awaitsResult ? xml.text(cell) : "");
            case "mergeCell" -> merged.add(CellRange.of(xml.attribute("ref")));
            default -> {}
        }
        lastElement = element;
    }

    private void noteResult(String result) {
        if (awaitsResult && (cellIsText || !result.isEmpty())) {
            awaitsResult = false;
            anyResult |= !result.equals("0");
            firstZero = firstZero.isEmpty() ? cell : firstZero;
        }
    }

    private void endCell() {
        if (awaitsResult && firstWithoutResult.isEmpty()) {
            firstWithoutResult = cell;
        }
        awaitsResult = false;
    }
}
