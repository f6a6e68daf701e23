package org.rankconfidence.cli.excel;

import java.io.IOException;
import java.io.Reader;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.rankconfidence.RankingException;
import org.rankconfidence.cli.message.Phrases;

/** One pass over a part of a workbook. Namespaces are ignored, since the strict form of .xlsx differs only in those. */
final class Xml implements AutoCloseable {
    /** As in a CSV file. Excel itself allows 32,767. */
    private static final int LONGEST_CELL = 1_000_000;

    private final Reader source;
    private final XMLStreamReader xml;
    private final StringBuilder text = new StringBuilder();
    private int depth;

    Xml(Reader source) {
        this.source = source;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        // Without a DTD nothing expands, and these limits would only count the ampersands of a large sheet.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        try {
            this.xml = factory.createXMLStreamReader(source);
        } catch (XMLStreamException e) {
            throw Workbook.damaged(e);
        }
    }

    /** Moves to the next element at any depth. */
    boolean next() {
        return nextWithin(0);
    }

    /** Moves to the next element inside the one that was met at this {@link #depth}. */
    boolean nextWithin(int outer) {
        while (depth >= outer && xml.getEventType() != XMLStreamConstants.END_DOCUMENT) {
            if (step() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    int depth() {
        return depth;
    }

    String name() {
        return xml.getLocalName();
    }

    /** Empty if the element has none. */
    String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    boolean isSet(String attribute) {
        String value = attribute(attribute);
        return value.equals("1") || value.equals("true");
    }

    /** The element's text. The cell's name is for the refusal of a text that is too long, and may be empty. */
    String text(String cell) {
        text.setLength(0);
        appendText(cell);
        return text.toString();
    }

    /** A text whose runs differ in format, without the hints on how to pronounce it. */
    String richText(String cell) {
        text.setLength(0);
        for (int outer = depth; nextWithin(outer); ) {
            if (name().equals("t")) {
                appendText(cell);
            } else if (name().equals("rPh")) {
                skip();
            }
        }
        return text.toString();
    }

    void skip() {
        for (int outer = depth; depth >= outer; ) {
            step();
        }
    }

    private void appendText(String cell) {
        for (int outer = depth; depth >= outer; ) {
            int event = step();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
                if (text.length() > LONGEST_CELL) {
                    throw new RankingException((cell.isEmpty() ? "A cell" : "Cell " + cell) + ", which starts with "
                            + Phrases.quote(text.toString()) + ", is longer than the limit of "
                            + Phrases.number(LONGEST_CELL) + " characters. Shorten it.");
                }
            }
        }
    }

    private int step() {
        try {
            int event = xml.next();
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
            return event;
        } catch (XMLStreamException | RuntimeException e) {
            throw Workbook.damaged(e);
        }
    }

    @Override
    public void close() {
        try {
            source.close();
        } catch (IOException e) {
            throw Workbook.damaged(e);
        }
    }
}
