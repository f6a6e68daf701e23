package org.rankconfidence.guess;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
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
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.ValueParser;
import org.rankconfidence.work.Words;

/** A proposal: one complete reading of the table, with its evidence. A rule fills it in. */
final class Draft {
    private static final int MOST_IN_TITLE = 4;

    /** In a wider table, a column that starts blank is one of many sparse ones, and no place for comments. */
    private static final int WIDEST_FORM = 500;

    final Kinds kinds;
    final Wording wording;
    final Layout layout;
    final Roles roles;
    DataOptions options;
    Standing standing = Standing.MAIN;
    Shape shape = Shape.PLAIN;
    Evidence.Counted counted = Evidence.Counted.RANKERS;
    String title = "";

    /** The question or the measure, by which a user may pick it. */
    String topic = "";

    List<Column> values = List.of();

    /** The entity or ranker that each value column stands for, where that is not its name. */
    List<String> names = List.of();

    Plan.Habits habits = Plan.Habits.USUAL;

    /** Null where the values show what they are. */
    @Nullable
    Measure measure;

    /** Null where the direction is that of the values. */
    @Nullable
    Direction direction;

    /** Whether each ranker's values are ranks. It is asked only of a proposal that is taken or listed. */
    BooleanSupplier ranks = () -> false;

    /** Whether it says what each row is, so that no other reading of any column can be right too. */
    boolean explainsRows;

    /** Whether its columns can still be ranked another way, as ratings of a seat and of the food can by airline. */
    boolean leavesRoom;

    /** Whether only the table's shape speaks for it. With nothing to say which end is best either, it is no ranking. */
    boolean guesswork;

    /** Whether all rankers run one way unless the user says otherwise, whatever their names suggest. */
    boolean oneDirection;

    /** Whether a column that is named like a count is applied without the user's word. */
    boolean countsUnasked = true;

    private final List<Sign> signs = new ArrayList<>();
    private final Set<Setting> assumed = EnumSet.noneOf(Setting.class);
    private final List<Warning> doubts = new ArrayList<>();
    private String question = "";

    Draft(Kinds kinds, DataOptions options, Wording wording, Roles roles) {
        this(kinds, options, wording, roles, options.layout());
    }

    private Draft(Kinds kinds, DataOptions options, Wording wording, Roles roles, Layout layout) {
        this.kinds = kinds;
        this.options = options;
        this.wording = wording;
        this.roles = roles;
        this.layout = layout;
    }

    /** A fresh start for a layout, with the roles and the doubts so far. */
    Draft as(Layout other) {
        Draft draft = new Draft(kinds, options, wording, new Roles(roles), other);
        draft.assumed.addAll(assumed);
        draft.doubts.addAll(doubts);
        draft.oneDirection = oneDirection;
        draft.countsUnasked = countsUnasked;
        return draft;
    }

    void favour(Sign.Ground ground, String reason) {
        signs.add(new Sign(ground, true, reason));
    }

    void favourIf(boolean found, Sign.Ground ground, String reason) {
        if (found) {
            favour(ground, reason);
        }
    }

    void oppose(Sign.Ground ground, String reason) {
        signs.add(new Sign(ground, false, reason));
    }

    /** A proposal is sound where this is above 0. */
    int merit() {
        return signs.stream().mapToInt(Sign::weight).sum();
    }

    /** Whether it stands on the user's word alone. */
    boolean isForced() {
        return signs.stream().anyMatch(sign -> sign.ground() == Sign.Ground.CHOSEN_BY_USER);
    }

    /** The strongest reason against it. */
    Optional<Sign> objection() {
        return signs.stream().filter(sign -> !sign.favours()).min(Comparator.comparingInt(Sign::weight));
    }

    void takeValues(List<Column> columns) {
        roles.reserve(columns);
        values = columns;
    }

    /** Takes columns that hold names, and no values. */
    void takeNames(List<Column> columns, Plan.Habits written) {
        takeValues(columns);
        habits = written;
        measure = Measure.ORDER;
        direction = Direction.NONE;
    }

    /** Names it like "Store by Rating". */
    void rankBy(String entities, String what) {
        title = entities + " by " + what;
        topic = what;
    }

    /** Names it by its question, or else by its first few columns. */
    void ask(String text, List<String> columns) {
        List<String> shown = new ArrayList<>(
                columns.subList(0, columns.size() > MOST_IN_TITLE ? MOST_IN_TITLE - 1 : columns.size()));
        if (shown.size() < columns.size()) {
            shown.add("others");
        }
        title = text.isEmpty() ? Words.join(shown, "and") : text;
        topic = text;
    }

    /** The columns that hold something of substance, and that it does not account for. */
    List<Column> unexplained() {
        return roles.free(column -> kinds.isFilled(column)
                && !Kinds.isBookkeeping(column)
                && !column.suggests(Meaning.NAME, Meaning.RANKER)
                && (kinds.passesAsNumbers(column) || kinds.profile(column).distinct() > 1));
    }

    /** What the table calls its entities. */
    String entities() {
        return roles.get(Setting.ENTITY)
                .map(Column::name)
                .filter(name -> !name.isEmpty())
                .orElse("Rows");
    }

    /** Records that nothing showed these settings, and tells the user. */
    void assume(Warning.Kind kind, String message, Setting... settings) {
        assumed.addAll(List.of(settings));
        doubts.add(new Warning(kind, message));
    }

    boolean assumes(Setting setting) {
        return assumed.contains(setting);
    }

    List<Warning> doubts() {
        return doubts;
    }

    /** Leaves it among the proposals, but it cannot be taken until the user has answered. */
    void needs(String answer) {
        question = question.isEmpty() ? answer : question;
    }

    /** What the user must answer first, or empty text. It is complete once the plan has been made. */
    String need() {
        return question;
    }

    /** Whether rows beyond the sample could hardly change it: nothing is assumed, and no column is still unseen. */
    boolean isSettled() {
        List<Column> seen = values.subList(0, Math.min(values.size(), Kinds.COLUMNS_LOOKED_AT));
        boolean plain = Measure.ORDER.equals(measure)
                ? layout != Layout.LISTS || habits.listStyle() == ListStyle.SEMICOLONS
                : layout != Layout.CHOICES
                        && seen.stream()
                                .allMatch(column -> isKnown(column)
                                        && (kinds.profile(column).words() == 0 || kinds.holdsFlags(column)));
        return plain
                && assumed.isEmpty()
                && question.isEmpty()
                && (explainsRows
                        || roles.free(column -> !column.describesRows() && !isKnown(column))
                                .isEmpty());
    }

    private boolean isKnown(Column column) {
        return roles.all().size() > WIDEST_FORM
                || column.isNumber()
                || column.isNumberedRanker()
                || kinds.isFilled(column);
    }

    Plan plan() {
        boolean named =
                Measure.ORDER.equals(measure) && (layout != Layout.HEAD_TO_HEAD || shape instanceof Shape.WinMatrix);
        List<ValueParser> parsers = named || layout == Layout.CHOICES
                ? Collections.nCopies(values.size(), kinds.table.parser())
                : Notations.parsers(this);
        List<Plan.Values> planned = IntStream.range(0, values.size())
                .mapToObj(at -> new Plan.Values(
                        values.get(at),
                        parsers.get(at),
                        names.isEmpty() ? values.get(at).name() : names.get(at)))
                .toList();
        Direction best = direction != null ? direction : Direction.of(this, planned);
        Map<Setting, Reading.Source> sources = new EnumMap<>(Setting.class);
        Stream.concat(Stream.of(Setting.LAYOUT), roles.filled().keySet().stream())
                .forEach(setting -> sources.put(
                        setting,
                        options.isChosen(setting)
                                ? Reading.Source.CHOSEN
                                : assumed.contains(setting) ? Reading.Source.ASSUMED : Reading.Source.SHOWN));
        return new Plan(
                title,
                options,
                layout,
                shape,
                roles.filled(),
                List.copyOf(roles.groups()),
                planned,
                measure != null ? measure : Notations.measure(this, planned, best),
                counted,
                best,
                habits,
                sources,
                roles.free(),
                doubts.stream().distinct().toList());
    }
}
