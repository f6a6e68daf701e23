package org.rankconfidence.guess;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.DataOptions;
import org.rankconfidence.Evidence;
import org.rankconfidence.Layout;
import org.rankconfidence.Measure;
import org.rankconfidence.Reading;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.Wording;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.ListStyle;
import org.rankconfidence.table.Notation;
import org.rankconfidence.table.Praise;
import org.rankconfidence.table.Profile;
import org.rankconfidence.table.Sample;
import org.rankconfidence.table.Table;
import org.rankconfidence.table.ValueParser;

/** A plan in the making, for one layout. */
final class Draft {
    /** In a wider table, a column that starts blank is one of many sparse ones, and no place for comments. */
    private static final int WIDEST_FORM = 500;

    private final Table table;
    private final DataOptions options;
    private final Layout layout;
    private final Wording wording;
    private final Roles roles;
    private final Set<Setting> assumed = EnumSet.noneOf(Setting.class);
    private final List<Warning> doubts = new ArrayList<>();
    private List<Plan.Values> values = List.of();
    private Direction direction = Direction.NONE;
    private String question = "";
    private ListStyle listStyle = ListStyle.SINGLE;
    private Set<String> namesLikeBlanks = Set.of();
    private boolean picksAreCodes;
    private boolean rankersAreNamed = true;
    private boolean settled;
    Shape shape = Shape.PLAIN;

    @Nullable
    Measure measure;

    Evidence.Counted counted = Evidence.Counted.RANKERS;

    Draft(Table table, DataOptions options, Layout layout, Wording wording) {
        this(table, options, layout, wording, new Roles(table.columns(), options, wording));
    }

    private Draft(Table table, DataOptions options, Layout layout, Wording wording, Roles roles) {
        this.table = table;
        this.options = options;
        this.layout = layout;
        this.wording = wording;
        this.roles = roles;
    }

    /** A fresh start for a layout, with the roles that are filled so far. */
    Draft as(Layout other) {
        return new Draft(table, options, other, wording, new Roles(roles));
    }

    Table table() {
        return table;
    }

    Sample sample() {
        return table.sample();
    }

    Profile profile(Column column) {
        return table.profile(column);
    }

    DataOptions options() {
        return options;
    }

    Layout layout() {
        return layout;
    }

    Wording wording() {
        return wording;
    }

    Roles roles() {
        return roles;
    }

    boolean layoutIsChosen() {
        return options.isChosen(Setting.LAYOUT);
    }

    /** Whether a column holds values, or at least nothing else. */
    boolean holdsValues(Column column) {
        Profile profile = profile(column);
        if (!column.mayHoldValues() || profile.words() == 0) {
            return column.mayHoldValues()
                    && (profile.numbers() > 0 || !column.name().isEmpty());
        }
        return table.parser().hasScale()
                ? profile.numbers() > 0
                : !List.of(Notation.Kind.TEXT, Notation.Kind.FLAG, Notation.Kind.DURATION)
                                .contains(profile.notation().kind())
                        && !holdsNumberedNames(column);
    }

    /** Names such as "1. Harbour" and "250 ml" look like answers, but no other column has any. */
    private boolean holdsNumberedNames(Column column) {
        Profile profile = profile(column);
        return profile.notation().equals(Notation.WORDED)
                && profile.numbers() == 0
                && !LongValues.isNamedAsValues(column)
                && Praise.ofAnswers(profile.texts()).isEmpty()
                && table.columns().stream()
                        .noneMatch(other -> !other.equals(column)
                                && profile(other).notation().equals(Notation.WORDED));
    }

    /** Whether a column holds words that are no values. */
    boolean holdsNames(Column column) {
        Profile profile = profile(column);
        return profile.words() > 0 && !holdsValues(column) && !profile.holdsDates();
    }

    /** Whether a column has no two rows alike within one group, but for the odd slip. */
    boolean tellsRowsApart(Column column) {
        int filled = profile(column).filled();
        int blank = filled < sample().size() ? 1 : 0;
        return filled > 0 && 5 * (table.combinations(withinGroups(column)) - blank) >= 4 * filled;
    }

    boolean isFilled(Column column) {
        return profile(column).filled() > 0;
    }

    boolean isMostlyFilled(Column column) {
        return 3 * profile(column).filled() >= 2 * sample().size();
    }

    /** These columns and those of the group and the cluster, within which names need to be distinct. */
    List<Column> withinGroups(Column... columns) {
        return Stream.concat(
                        Stream.of(columns),
                        Stream.of(Setting.GROUP, Setting.CLUSTER).flatMap(role -> roles.get(role).stream()))
                .toList();
    }

    /** Takes the value columns, which keep their own names. */
    void takeValues(List<Column> columns) {
        takeValues(columns, columns.stream().map(Column::name).toList());
    }

    void takeValues(List<Column> columns, List<String> names) {
        roles.reserve(columns);
        List<ValueParser> parsers = Notations.parsers(this, columns);
        values = IntStream.range(0, columns.size())
                .mapToObj(at -> new Plan.Values(columns.get(at), parsers.get(at), names.get(at)))
                .toList();
    }

    /** Takes columns that hold the names of entities. */
    void takeLists(List<Column> columns, ListStyle style, Set<String> likeBlanks) {
        roles.reserve(columns);
        values = columns.stream()
                .map(column -> new Plan.Values(column, table.parser(), column.name()))
                .toList();
        listStyle = style;
        namesLikeBlanks = likeBlanks;
    }

    List<Plan.Values> values() {
        return values;
    }

    void setDirection(Direction decided) {
        direction = decided;
    }

    void setQuestion(String text) {
        question = text;
    }

    void setPicksAreCodes(boolean codes) {
        picksAreCodes = codes;
    }

    void setRankersAreNamed(boolean named) {
        rankersAreNamed = named;
    }

    /** Records that nothing showed these settings, and tells the user. */
    void assume(Warning.Kind kind, String message, Setting... settings) {
        assumed.addAll(List.of(settings));
        doubts.add(new Warning(kind, message));
    }

    /** Says that rows beyond the sample could not change the plan, unless something was assumed. */
    void settleIf(boolean plain) {
        settled = plain;
    }

    boolean isSettled() {
        return settled && assumed.isEmpty();
    }

    /** Whether the value columns hold plain numbers, and no other column could yet turn out to hold some. */
    boolean valuesArePlain() {
        return values.stream()
                        .map(Plan.Values::column)
                        .allMatch(column -> profile(column).words() == 0 && isKnown(column))
                && roles.free(column -> !column.describesRows() && !isKnown(column))
                        .isEmpty();
    }

    private boolean isKnown(Column column) {
        return table.columns().size() > WIDEST_FORM
                || column.isNumber()
                || column.isNumberedRanker()
                || profile(column).filled() > 0;
    }

    Plan plan() {
        Map<Setting, Reading.Source> sources = new EnumMap<>(Setting.class);
        Stream.concat(Stream.of(Setting.LAYOUT), roles.filled().keySet().stream())
                .forEach(setting -> sources.put(
                        setting,
                        options.isChosen(setting)
                                ? Reading.Source.CHOSEN
                                : assumed.contains(setting) ? Reading.Source.ASSUMED : Reading.Source.SHOWN));
        return new Plan(
                question.isEmpty() ? Plan.describe(layout) : question,
                options,
                layout,
                shape,
                roles.filled(),
                options.groupColumns().stream()
                        .map(name -> new ColumnFinder(table.columns(), wording).one(name, Setting.GROUP))
                        .toList(),
                values,
                measure != null
                        ? measure
                        : layout == Layout.LISTS || layout == Layout.HEAD_TO_HEAD || layout == Layout.MAXDIFF
                                ? Measure.ORDER
                                : new Measure(
                                        direction.ranks()
                                                ? Measure.Kind.RANKS
                                                : direction.basis() == Direction.Basis.ORDER
                                                        ? Measure.Kind.SCALE
                                                        : Measure.Kind.NUMBER,
                                        "",
                                        ""),
                counted,
                direction,
                new Plan.Habits(question, listStyle, namesLikeBlanks, picksAreCodes, rankersAreNamed),
                sources,
                roles.free(),
                List.copyOf(doubts));
    }
}
