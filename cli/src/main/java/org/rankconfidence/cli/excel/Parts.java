package org.rankconfidence.cli.excel;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.rankconfidence.RankingException;
import org.rankconfidence.cli.file.OtherFormats;

/** The XML files in a workbook's archive, and the links between them. Their names match in any letter case. */
final class Parts {
    /** The type is the last word of the link's address, such as "worksheet". */
    record Link(String id, String type, String part) {}

    private final ZipFile zip;
    private final Map<String, ZipEntry> entries = new HashMap<>();

    Parts(ZipFile zip) {
        this.zip = zip;
        zip.stream().forEach(entry -> entries.put(key(entry.getName()), entry));
        if (has("content.xml")) {
            throw OtherFormats.refusal("is an OpenDocument file (.ods)");
        }
        if (has("xl/workbook.bin")) {
            throw OtherFormats.refusal("is a binary workbook (.xlsb)");
        }
        if (entries.keySet().stream().noneMatch(name -> name.startsWith("xl/"))) {
            throw new RankingException("The file is a zip archive, but no Excel workbook. Unpack it first; or, if "
                    + "it is another program's document, export its table as .xlsx or CSV.");
        }
    }

    Xml open(String part) {
        try {
            ZipEntry entry = entries.get(key(part));
            if (entry == null) {
                throw new IOException("No part " + part);
            }
            // The parser would print its own complaint about bytes that are no text, so it is given characters.
            InputStream in = new BufferedInputStream(zip.getInputStream(entry));
            in.mark(1);
            int first = in.read();
            in.reset();
            in.skipNBytes(first == 0xEF ? 3 : 0);
            return new Xml(new InputStreamReader(in, (first >= 0xFE ? UTF_16 : UTF_8).newDecoder()));
        } catch (IOException e) {
            throw Workbook.damaged(e);
        }
    }

    /** Those of a part, or of the archive for an empty name. */
    List<Link> links(String part) {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        List<Link> links = new ArrayList<>();
        if (has(list)) {
            try (Xml xml = open(list)) {
                while (xml.next()) {
                    String type = xml.attribute("Type");
                    String target = xml.attribute("Target");
                    links.add(new Link(
                            xml.attribute("Id"),
                            type.substring(type.lastIndexOf('/') + 1),
                            target.startsWith("/") ? target.substring(1) : folder + target));
                }
            }
        }
        return links;
    }

    /** The part that a link of this type leads to; or else the one of the usual name, if the archive has it. */
    Optional<String> find(List<Link> links, String type, String usualName) {
        return links.stream()
                .filter(link -> link.type().equals(type) && has(link.part()))
                .map(Link::part)
                .findFirst()
                .or(() -> Optional.of(usualName).filter(this::has));
    }

    private boolean has(String part) {
        return entries.containsKey(key(part));
    }

    private static String key(String name) {
        return name.replace('\\', '/')
                .replaceAll("^/|[^/]+/\\.\\./|(?<=^|/)\\./", "")
                .toLowerCase(Locale.ROOT);
    }
}
