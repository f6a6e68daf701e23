package org.rankconfidence.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rankconfidence.InputColumn;

/** Finds the header rows below the first, which file readers hand over as data. */
final class HeaderRows {
    private static final int ROWS_COMPARED = 200;
    private static final Pattern IMPORT_ID = Pattern.compile("\\{\\s*[\"']?ImportId");
    private static final Pattern CODE = Pattern.compile("[\\w.#]+(?: \\(#\\d+\\))?");
    private static final Pattern QUESTION_CODE = Pattern.compile("[A-Za-z]{1,4}\\d[\\w.#]*|[\\w.#]+_\\d+");

    private final List<InputColumn> columns;
    private final Sample sample;
    private final ValueParser parser;
    private final Map<String, Integer> namesakes = new HashMap<>();
    /** The rows down to the one that the columns are named from. */
    private final int skipped;

    private final int count;

    static HeaderRows of(List<InputColumn> columns, Sample sample, ValueParser parser) {
        HeaderRows atTop = new HeaderRows(columns, sample, parser, 0);
        OptionalInt below = atTop.count > 0 ? OptionalInt.empty() : TitleRows.headerBelow(columns, sample);
        if (below.isEmpty()) {
            return atTop;
        }
        int row = below.getAsInt();
        List<InputColumn> renamed = IntStream.range(0, columns.size())
                .mapToObj(column -> new InputColumn(
                        sample.text(row, column), columns.get(column).type()))
                .toList();
        return new HeaderRows(renamed, sample.without(row + 1), parser, row + 1);
    }

    private HeaderRows(List<InputColumn> columns, Sample sample, ValueParser parser, int skipped) {
        this.skipped = skipped;
        this.parser = parser;
        columns.forEach(column -> namesakes.merge(bare(column.name()), 1, Integer::sum));
        this.columns = columns;
        this.sample = sample;
        if (holdsImportIds(1)) {
            this.count = 2;
        } else {
            this.count = holdsImportIds(0) || firstRowIsHeader() || firstRowNamesRoles() ? 1 : 0;
        }
    }

    /** How many there are below the first. */
    int count() {
        return skipped + count;
    }

    List<Title> titles() {
        if (count == 0 || holdsImportIds(0)) {
            return columns.stream().map(column -> Title.of(column.name())).toList();
        }
        boolean spanned = count == 1 && IntStream.range(1, columns.size()).anyMatch(this::continuesQuestion);
        // One name above all the columns is the table's title.
        boolean titled = spanned && IntStream.range(1, columns.size()).allMatch(this::isNameless);
        BitSet labelled = spanned ? underLabels() : new BitSet();
        List<Title> titles = new ArrayList<>();
        String question = "";
        for (int column = 0; column < columns.size(); column++) {
            String above = CellText.clean(columns.get(column).name());
            String below = sample.text(0, column);
            question = spanned && isNameless(column) ? question : above;
            if (below.isEmpty() || namesNoItem(below)) {
                titles.add(Title.of(titled || isNameless(column) ? "" : above));
            } else if (titled || labelled.get(column) || question.isEmpty() || question.equals(below)) {
                titles.add(Title.of(below));
            } else if (count == 2 || (!spanned && CODE.matcher(above).matches())) {
                titles.add(new Title(below, above, ""));
            } else {
                titles.add(Title.under(bare(question), below));
            }
        }
        return titles;
    }

    /**
     * The columns whose upper row is a mere label, as "Who" is above "Judge" and "Product". Above the items of a grid
     * it is their question, whatever one of them is called.
     */
    private BitSet underLabels() {
        BitSet labelled = new BitSet();
        if (!firstRowIsComplete() || firstRow().noneMatch(HeaderRows::namesRole)) {
            return labelled;
        }
        int from = 0;
        while (from < columns.size()) {
            int to = from + 1;
            while (to < columns.size() && isNameless(to)) {
                to++;
            }
            boolean roles = IntStream.range(from, to).allMatch(column -> hasMeaning(sample.text(0, column)))
                    || IntStream.range(from, to)
                            .anyMatch(column -> namesRole(sample.text(0, column)) && !holdsValues(column));
            labelled.set(from, to, roles || to == from + 1);
            from = to;
        }
        return labelled;
    }

    /** Below a row of labels, a long table's header has only one column of values to stand out from. */
    private boolean firstRowNamesRoles() {
        return sample.size() > 2
                && firstRow().noneMatch(HeaderRows::isValue)
                && firstRowIsComplete()
                && firstRow().anyMatch(HeaderRows::namesRole)
                && IntStream.range(0, columns.size()).noneMatch(this::recurs)
                && IntStream.range(0, columns.size())
                        .anyMatch(column -> holdsValues(column) && namesValues(sample.text(0, column)));
    }

    private Stream<String> firstRow() {
        return IntStream.range(0, columns.size()).mapToObj(column -> sample.text(0, column));
    }

    /** Whether it tells all the columns apart without help. */
    private boolean firstRowIsComplete() {
        return firstRow().filter(text -> !text.isEmpty()).distinct().count() == columns.size();
    }

    static boolean namesRole(String text) {
        return Stream.of(Meaning.RANKER, Meaning.TRIAL, Meaning.ENTITY, Meaning.SUBJECT)
                .anyMatch(meaning -> meaning.names(text));
    }

    private static boolean namesValues(String text) {
        return Meaning.VALUE.names(text) || Praise.suggestedBy(text).isPresent();
    }

    private static boolean hasMeaning(String text) {
        return namesRole(text)
                || Stream.of(Meaning.IDENTIFIER, Meaning.NAME, Meaning.DATE, Meaning.RATING, Meaning.VALUE)
                        .anyMatch(meaning -> meaning.names(text))
                || Meaning.LOW_IS_GOOD.names(text)
                || Meaning.HIGH_IS_GOOD.names(text);
    }

    /** SurveyMonkey writes "Response" under a question that has one column. */
    private static boolean namesNoItem(String text) {
        return Meaning.isShort(text) && Phrases.of(text).is("no-item");
    }

    private boolean holdsImportIds(int row) {
        return row < sample.size()
                && IntStream.range(0, columns.size())
                        .anyMatch(column -> Double.isNaN(sample.number(row, column))
                                && IMPORT_ID.matcher(sample.text(row, column)).lookingAt());
    }

    /** A header holds no value where the rows below do, and tells its columns apart. */
    private boolean firstRowIsHeader() {
        if (sample.size() < 2) {
            return false;
        }
        Set<String> names = new HashSet<>();
        int marks = 0;
        int numbered = 0;
        for (int column = 0; column < columns.size(); column++) {
            String text = sample.text(0, column);
            if (!Double.isNaN(sample.number(0, column))) {
                // Items can be numbers, but only under a question that spans them.
                if (!isNameless(column) && !continuesQuestion(column + 1)) {
                    return false;
                }
                numbered++;
            } else if (namesNoItem(text) && !recurs(column)) {
                marks++;
            } else if (parser.isBlank(text)) {
                // A header names every column that has a code.
                if (isCode(column) && !Double.isNaN(sample.number(1, column))) {
                    return false;
                }
            } else if (needsAName(column, text) && standsOut(column, text)) {
                names.add(text);
            }
        }
        return names.size() + marks >= 2 && names.size() + marks > numbered;
    }

    /** Under a name of its own, such as "Harbour", a word such as "DNF" is a result. */
    private boolean needsAName(int column, String text) {
        String above = columns.get(column).name();
        return isCode(column)
                || isNameless(column)
                || continuesQuestion(column + 1)
                || namesakes.getOrDefault(bare(above), 0) > 1
                || Meaning.words(above).equals(Meaning.words(text));
    }

    private boolean isCode(int column) {
        return QUESTION_CODE.matcher(columns.get(column).name()).matches();
    }

    /** Without what KNIME adds to a name that is taken. */
    private static String bare(String name) {
        return name.endsWith(")") ? name.replaceFirst(" \\(#\\d+\\)$", "") : name;
    }

    private boolean standsOut(int column, String text) {
        if (!Double.isNaN(parser.ofText(text))
                || isValue(text)
                || parser.isLast(text)
                || CellText.resemblesNumber(text)
                || KnownAnswer.meansNoAnswer(text)
                || recurs(column)) {
            return false;
        }
        boolean underCode = isCode(column) && text.contains(" - ");
        boolean inSpan = continuesQuestion(column) || continuesQuestion(column + 1);
        List<String> cells = cellsBelow(column);
        return holdsValues(column)
                || ((underCode || inSpan) && 2 * Set.copyOf(cells).size() <= cells.size() && !cells.isEmpty());
    }

    private boolean holdsValues(int column) {
        List<String> cells = cellsBelow(column);
        return 2 * cells.stream().filter(HeaderRows::isValue).count() > cells.size();
    }

    private List<String> cellsBelow(int column) {
        return IntStream.range(1, Math.min(sample.size(), ROWS_COMPARED))
                .mapToObj(row -> sample.text(row, column))
                .filter(cell -> !CellText.isBlank(cell))
                .toList();
    }

    static boolean isValue(String text) {
        return !Double.isNaN(CellText.number(text))
                || CellText.isDate(text)
                || Unit.of(text).isPresent()
                || Durations.isPlainlyOne(text)
                || KnownAnswer.of(text)
                        .filter(answer -> !Meaning.SUMMARY.names(text))
                        .isPresent()
                || WordedNumber.of(text).isPresent();
    }

    private boolean recurs(int column) {
        String text = sample.text(0, column);
        return IntStream.range(1, Math.min(sample.size(), ROWS_COMPARED))
                .anyMatch(row -> Double.isNaN(sample.number(row, column))
                        && sample.text(row, column).equals(text));
    }

    private boolean continuesQuestion(int column) {
        return column > 0
                && column < columns.size()
                && isNameless(column)
                && !sample.text(0, column).isEmpty();
    }

    private boolean isNameless(int column) {
        return Column.isNameless(columns.get(column).name());
    }
}
