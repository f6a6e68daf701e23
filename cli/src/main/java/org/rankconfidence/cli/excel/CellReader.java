package org.rankconfidence.cli.excel;

import java.util.ArrayList;
import java.util.List;
import org.rankconfidence.RankingException;
import org.rankconfidence.cli.message.Phrases;

/** Reads a cell with what all sheets share: the formats, the texts, and the day from which dates count. */
final class CellReader {
    private static final long HEAP = Runtime.getRuntime().maxMemory();
    private static final int BYTES_BESIDE_A_TEXT = 50;

    private final CellFormats formats = new CellFormats();
    private final List<String> sharedTexts = new ArrayList<>();
    private final boolean from1904;

    CellReader(Parts parts, List<Parts.Link> links, boolean from1904) {
        this.from1904 = from1904;
        parts.find(links, "styles", "xl/styles.xml").ifPresent(part -> {
            try (Xml styles = parts.open(part)) {
                formats.read(styles);
            }
        });
        parts.find(links, "sharedStrings", "xl/sharedStrings.xml").ifPresent(part -> {
            try (Xml texts = parts.open(part)) {
                readTexts(texts);
            }
        });
    }

    private void readTexts(Xml texts) {
        long bytes = 0;
        while (texts.next()) {
            if (texts.name().equals("si")) {
                String text = texts.richText("");
                sharedTexts.add(text);
                bytes += BYTES_BESIDE_A_TEXT + 2L * text.length();
                if (bytes > HEAP / 2) {
                    throw tooMuchText("The workbook's texts take more than half");
                }
            }
        }
    }

    static RankingException tooMuchText(String share) {
        return new RankingException(share + " of Java's limit of " + Phrases.number(HEAP >> 20) + " MB of memory. "
                + "Delete the long texts, or raise the limit, for example with JAVA_OPTS=-Xmx4g.");
    }

    /** Takes the cursor at a cell's start. Its formula is never looked at. */
    Value read(Xml xml, String cell) {
        String type = xml.attribute("t");
        String style = xml.attribute("s");
        String content = "";
        for (int outer = xml.depth(); xml.nextWithin(outer); ) {
            switch (xml.name()) {
                case "v" -> content = xml.text(cell);
                case "is" -> {
                    content = xml.richText(cell);
                    type = "str";
                }
                default -> xml.skip();
            }
        }
        if (content.isEmpty()) {
            return Value.EMPTY;
        }
        CellFormats.Kind kind = formats.kindOf(style.isEmpty() ? 0 : Integer.parseInt(style));
        return switch (type) {
            case "", "n" -> number(Value.ofNumber(content), kind);
            case "s" -> Value.ofText(sharedTexts.get(Integer.parseInt(content.strip())));
            case "b" -> Value.ofText(content.equals("1") || content.equals("true") ? "TRUE" : "FALSE");
            case "d" -> Times.ofIso(content, kind);
            default -> Value.ofText(content);
        };
    }

    private Value number(Value number, CellFormats.Kind kind) {
        return kind == CellFormats.Kind.NUMBER ? number : Times.ofDays(number, kind, from1904);
    }
}
