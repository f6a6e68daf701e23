package org.rankconfidence.cli.excel;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/** What the row reader does not tell about a sheet. Merged cells are listed after the rows, so it takes a pass. */
final class Outline {
    private final List<CellRangeAddress> merged = new ArrayList<>();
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

    static Outline of(ZipFile parts, String sheetId) throws IOException, XMLStreamException {
        Outline outline = new Outline();
        try (InputStream in = open(parts, partName(parts, sheetId))) {
            for (XMLStreamReader xml = parser(in); toNextElement(xml); ) {
                outline.note(xml);
            }
        }
        outline.endCell();
        outline.merged.sort(Comparator.comparingInt(CellRangeAddress::getFirstRow));
        return outline;
    }

    /** In the order of their first rows. */
    List<CellRangeAddress> merged() {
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

    private void note(XMLStreamReader xml) throws XMLStreamException {
        String element = xml.getLocalName();
        switch (element) {
            case "row" -> {
                rows++;
                hiddenRows += List.of("1", "true").contains(attribute(xml, "hidden")) ? 1 : 0;
            }
            case "c" -> {
                endCell();
                cell = attribute(xml, "r");
                cellIsText = attribute(xml, "t").equals("str");
            }
            // Rules for validation and formatting have formulas too.
            case "f" -> awaitsResult |= lastElement.equals("c");
            case "v" -> noteResult(awaitsResult ? xml.getElementText() : "");
            case "mergeCell" -> merged.add(CellRangeAddress.valueOf(attribute(xml, "ref")));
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

    private static String partName(ZipFile parts, String sheetId) throws IOException, XMLStreamException {
        try (InputStream in = open(parts, "xl/_rels/workbook.xml.rels")) {
            for (XMLStreamReader xml = parser(in); toNextElement(xml); ) {
                if (attribute(xml, "Id").equals(sheetId)) {
                    String target = attribute(xml, "Target");
                    return target.startsWith("/") ? target.substring(1) : "xl/" + target;
                }
            }
        }
        throw new IOException("No part for " + sheetId);
    }

    private static InputStream open(ZipFile parts, String name) throws IOException {
        return parts.getInputStream(parts.stream()
                .filter(part -> part.getName().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new IOException("No part " + name)));
    }

    private static XMLStreamReader parser(InputStream in) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        return factory.createXMLStreamReader(in);
    }

    private static boolean toNextElement(XMLStreamReader xml) throws XMLStreamException {
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }
}
