package org.rankconfidence.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.InputColumn;
import org.rankconfidence.work.Words;

/**
 * A column of the input table.
 *
 * @param header its first header row, exactly as the table has it
 */
public record Column(int index, String header, Title title, InputColumn.Type type, Heading heading) {
    private static final Pattern CODE = Pattern.compile("[A-Z]{1,2}");
    private static final Pattern QUESTION_MARK = Pattern.compile("\\S \\S+ .*[?\\uff1f\\u061f](\\s|$)");
    /** What KNIME, pandas and R call a column that has no name: a word such as "Column" and a number, or a code. */
    private static final Pattern STAND_IN = Pattern.compile(
            "(?:[Xx](?:\\.?\\d+)?|\\.{3}\\d+|(\\p{L}+?):?(?:[ _]?\\d*|(?:[ _]|(?<=\\p{Ll}))[A-Z]{1,3})|)"
                    + "\\s*(?:\\(#\\d+\\))?");

    private static final int LONGEST_SHOWN = 50;
    private static final int FEWEST_CODES = 4;

    /** The columns of a table that has one header row. */
    public static List<Column> all(List<InputColumn> columns) {
        return all(
                columns, columns.stream().map(column -> Title.of(column.name())).toList());
    }

    static List<Column> all(List<InputColumn> columns, List<Title> headers) {
        List<Title> titles = Paths.split(headers);
        Predicate<Title> isRecord = ToolColumns.among(titles);
        // Among "A" to "Z", or country codes, "N" is no count and "ID" no identifier.
        int[] codesByLength = new int[3];
        titles.stream().map(Title::name).filter(Column::isCode).forEach(name -> codesByLength[name.length()]++);
        Map<String, Heading> headings = new HashMap<>();
        List<Column> all = new ArrayList<>();
        for (InputColumn column : columns) {
            Title title = titles.get(all.size());
            String name = title.name();
            boolean code = isCode(name) && codesByLength[name.length()] >= FEWEST_CODES;
            Heading heading = headings.computeIfAbsent(code ? "" : Heading.pattern(name), Heading::of);
            if (!title.code().isEmpty()) {
                heading = heading.withCode(headings.computeIfAbsent(Heading.pattern(title.code()), Heading::of));
            }
            if (isRecord.test(title)) {
                heading = Heading.of(Meaning.SURVEY_RECORD);
            }
            all.add(new Column(all.size(), column.name(), title, column.type(), heading));
        }
        return all;
    }

    static boolean isNameless(String header) {
        Matcher form = STAND_IN.matcher(CellText.clean(header));
        return Meaning.isShort(header)
                && form.matches()
                && (form.group(1) == null || Phrases.of(form.group(1)).is("unnamed"));
    }

    public static String list(List<Column> columns) {
        return Words.list(columns.stream().map(Column::shortName).toList());
    }

    public String name() {
        return title.name();
    }

    /** Its name for a reader who has the table at hand. Of a long question, the end tells its columns apart. */
    public String shortName() {
        String name = name();
        if (name.isEmpty()) {
            return "column " + (index + 1);
        }
        boolean delimited = name.endsWith("]") || !name.equals(CellText.clean(header));
        String item = delimited && name.length() > LONGEST_SHOWN ? title.part().item() : name;
        return item.length() < name.length() ? "\u2026 " + item : name;
    }

    public boolean isNumber() {
        return type == InputColumn.Type.NUMBER;
    }

    public boolean isText() {
        return type == InputColumn.Type.TEXT;
    }

    /** Whether each cell is a list, which {@link ListStyle#ELEMENTS} splits. */
    public boolean isList() {
        return type == InputColumn.Type.LIST;
    }

    public boolean mayHoldText() {
        return isText() || isList() || type == InputColumn.Type.UNTYPED;
    }

    public boolean mayHoldValues() {
        return type != InputColumn.Type.OTHER;
    }

    /** Whether its whole name is one of these things. */
    public boolean suggests(Meaning... meanings) {
        for (Meaning meaning : meanings) {
            if (heading.meanings().contains(meaning)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a word or phrase of one of these meanings occurs anywhere in its name. */
    public boolean mentions(Meaning... meanings) {
        for (Meaning meaning : meanings) {
            if (heading.mentioned().contains(meaning)) {
                return true;
            }
        }
        return false;
    }

    /** Whether its name says that it holds something about a row other than judgements. */
    public boolean describesRows() {
        return suggests(
                Meaning.IDENTIFIER,
                Meaning.SURVEY_RECORD,
                Meaning.BACKGROUND,
                Meaning.WEIGHT,
                Meaning.PERIOD,
                Meaning.SEGMENT,
                Meaning.COUNT,
                Meaning.SUMMARY);
    }

    /** Whether its name is a question put to the row. */
    public boolean asks() {
        return QUESTION_MARK.matcher(name()).find();
    }

    /** Data frames save their row labels in a first column without a name. */
    public boolean isRowLabels() {
        return index == 0 && (name().isEmpty() || (name().length() > 3 && isNameless(name()) && !name().endsWith("1")));
    }

    public String words() {
        return heading.words();
    }

    public String series() {
        return heading.series();
    }

    public boolean isNumberedRanker() {
        return heading.seriesOfRankers();
    }

    /** For messages, after the word "column". */
    public String label() {
        return name().isEmpty() ? "number " + (index + 1) : Words.quote(shortName());
    }

    /** The start of a sentence about this column's cell in one row. */
    public String cell(String place) {
        return "Column " + label() + ", " + place + ",";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Column column && index == column.index && title.equals(column.title);
    }

    @Override
    public int hashCode() {
        return index;
    }

    private static boolean isCode(String name) {
        return name.length() <= 2 && CODE.matcher(name).matches();
    }
}
