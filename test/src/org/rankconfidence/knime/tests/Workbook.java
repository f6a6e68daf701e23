package org.rankconfidence.knime.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small Excel workbooks. */
final class Workbook {
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    private static final String MAIN = SCHEMAS + "spreadsheetml/2006/main";
    private static final String LINKS = SCHEMAS + "officeDocument/2006/relationships";
    private static final double SECONDS_IN_A_DAY = 86_400;

    private Workbook() {}

    /**
     * One sheet of comma-separated lines. A cell such as {@code 2:05} or {@code 26:00:30} is stored as Excel stores
     * a time, in days, and is shown in the given format.
     */
    static Path write(Path file, String timeFormat, String lines) throws IOException {
        try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
            put(zip, "[Content_Types].xml", contentTypes());
            put(zip, "_rels/.rels", links(link("officeDocument", "xl/workbook.xml")));
            put(
                    zip,
                    "xl/_rels/workbook.xml.rels",
                    links(link("worksheet", "worksheets/sheet1.xml") + link("styles", "styles.xml")));
            put(zip, "xl/workbook.xml", """
                    <workbook xmlns="%s" xmlns:r="%s">
                    <sheets><sheet name="Data" sheetId="1" r:id="worksheet"/></sheets></workbook>
                    """.formatted(MAIN, LINKS));
            put(zip, "xl/styles.xml", """
                    <styleSheet xmlns="%s"><numFmts><numFmt numFmtId="164" formatCode="%s"/></numFmts>
                    <cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>
                    """.formatted(MAIN, timeFormat));
            put(zip, "xl/worksheets/sheet1.xml", sheet(lines.lines().toList()));
        }
        return file;
    }

    private static String sheet(List<String> lines) {
        var xml = new StringBuilder("<worksheet xmlns=\"" + MAIN + "\"><sheetData>");
        for (int row = 1; row <= lines.size(); row++) {
            xml.append("<row r=\"").append(row).append("\">");
            char column = 'A';
            for (String text : lines.get(row - 1).split(",", -1)) {
                xml.append(cell(column++ + Integer.toString(row), text));
            }
            xml.append("</row>");
        }
        return xml.append("</sheetData></worksheet>").toString();
    }

    private static String cell(String place, String text) {
        if (text.isEmpty()) {
            return "";
        }
        if (text.matches("\\d+(:\\d\\d){1,2}(\\.\\d+)?")) {
            double seconds = 0;
            for (String part : text.split(":")) {
                seconds = 60 * seconds + Double.parseDouble(part);
            }
            return "<c r=\"%s\" s=\"1\"><v>%s</v></c>".formatted(place, seconds / SECONDS_IN_A_DAY);
        }
        return text.matches("\\d+")
                ? "<c r=\"%s\"><v>%s</v></c>".formatted(place, text)
                : "<c r=\"%s\" t=\"inlineStr\"><is><t>%s</t></is></c>".formatted(place, text);
    }

    private static String contentTypes() {
        return """
                <Types xmlns="%1$spackage/2006/content-types">
                <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
                <Override PartName="/xl/workbook.xml" ContentType="%2$s.sheet.main+xml"/>
                <Override PartName="/xl/styles.xml" ContentType="%2$s.styles+xml"/>
                <Override PartName="/xl/worksheets/sheet1.xml" ContentType="%2$s.worksheet+xml"/>
                </Types>
                """.formatted(SCHEMAS, "application/vnd.openxmlformats-officedocument.spreadsheetml");
    }

    private static String links(String links) {
        return "<Relationships xmlns=\"%spackage/2006/relationships\">%s</Relationships>".formatted(SCHEMAS, links);
    }

    private static String link(String type, String target) {
        return "<Relationship Id=\"%1$s\" Type=\"%2$s/%1$s\" Target=\"%3$s\"/>".formatted(type, LINKS, target);
    }

    private static void put(ZipOutputStream zip, String name, String xml) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(xml.getBytes(UTF_8));
    }
}
