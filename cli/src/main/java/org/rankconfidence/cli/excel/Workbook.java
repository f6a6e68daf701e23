package org.rankconfidence.cli.excel;

import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.rankconfidence.RankingException;
import org.rankconfidence.cli.file.Bytes;
import org.rankconfidence.cli.file.Doubts;
import org.rankconfidence.cli.message.Phrases;
import org.rankconfidence.cli.sheet.Sample;

/** Opens a workbook and picks its sheet. */
public final class Workbook {
    private static final int SHEETS_LISTED = 20;

    /** A sheet as the workbook lists it. */
    private record Tab(String name, boolean visible, String link) {}

    private final List<Tab> tabs = new ArrayList<>();
    private final Parts parts;
    private final List<Parts.Link> links;
    private final CellReader cells;
    private final Doubts doubts;

    private Workbook(Parts parts, Doubts doubts) {
        this.parts = parts;
        this.doubts = doubts;
        String main =
                parts.find(parts.links(""), "officeDocument", "xl/workbook.xml").orElse("");
        boolean from1904 = false;
        try (Xml xml = parts.open(main)) {
            while (xml.next()) {
                from1904 |= xml.isSet("date1904");
                if (xml.name().equals("sheet")) {
                    boolean visible = List.of("", "visible").contains(xml.attribute("state"));
                    tabs.add(new Tab(xml.attribute("name"), visible, xml.attribute("id")));
                }
            }
        }
        this.links = parts.links(main);
        this.cells = new CellReader(parts, links, from1904);
    }

    /** The start of the chosen sheet, or else of the first that is visible and holds a table. */
    public static Sample sample(Bytes bytes, Optional<String> chosen, Doubts doubts) throws IOException {
        Parts parts;
        try {
            parts = new Parts(bytes.closeWith(new ZipFile(bytes.asFile().toFile())));
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw damaged(e);
        }
        Workbook workbook = new Workbook(parts, doubts);
        return chosen.isPresent() ? workbook.sample(workbook.find(chosen.get())) : workbook.firstTable();
    }

    static RankingException damaged(Exception cause) {
        return cause instanceof RankingException refusal
                ? refusal
                : new RankingException(
                        "The workbook is damaged or cut short. Open it in a spreadsheet and save it again as an Excel "
                                + "workbook or as \"CSV UTF-8\".",
                        cause);
    }

    /** The closest match wins: "Wave" and "Wave " may both be there. */
    private Tab find(String typed) {
        List<Predicate<Tab>> matches = List.of(
                tab -> tab.name().equals(typed),
                tab -> tab.name().equalsIgnoreCase(typed),
                tab -> tab.name().strip().equalsIgnoreCase(typed.strip()),
                tab -> tab.visible() && typed.equals(Integer.toString(visible().indexOf(tab) + 1)));
        for (Predicate<Tab> match : matches) {
            List<Tab> found = tabs.stream().filter(match).toList();
            if (found.size() > 1) {
                throw new RankingException("--sheet " + Phrases.quote(typed) + " fits " + names(found)
                        + ". Type the name with its spaces, or give the sheet's number.");
            }
            if (found.size() == 1) {
                return found.get(0);
            }
        }
        throw new RankingException(
                "--sheet " + Phrases.quote(typed) + " is not in the workbook, which has " + names(tabs) + ".");
    }

    private Sample firstTable() {
        List<Tab> filled = new ArrayList<>(visible());
        filled.removeIf(tab -> worksheet(tab).isBlank());
        if (filled.isEmpty()) {
            throw new RankingException("The workbook has no visible sheet that holds anything. It needs a row of "
                    + "column names, and then the rows to rank. A hidden sheet can be named with --sheet.");
        }
        Tab read = filled.stream()
                .filter(tab -> !sample(tab).holdsOnlyNotes())
                .findFirst()
                .orElse(filled.get(0));
        filled.remove(read);
        if (!filled.isEmpty()) {
            doubts.add(
                    Doubts.Kind.OTHER_SHEETS,
                    "Only the sheet " + Phrases.quote(read.name()) + " was read. The workbook also has " + names(filled)
                            + ". Choose a sheet with --sheet.");
        }
        return sample(read);
    }

    private static String names(List<Tab> listed) {
        return Phrases.list(listed.stream().map(Tab::name).toList(), SHEETS_LISTED);
    }

    private List<Tab> visible() {
        return tabs.stream().filter(Tab::visible).toList();
    }

    private Sample sample(Tab tab) {
        return new Sample(worksheet(tab));
    }

    private Worksheet worksheet(Tab tab) {
        String part = links.stream()
                .filter(link -> link.id().equals(tab.link()))
                .map(Parts.Link::part)
                .findFirst()
                .orElse("");
        return new Worksheet(tab.name(), () -> parts.open(part), cells, doubts);
    }
}
