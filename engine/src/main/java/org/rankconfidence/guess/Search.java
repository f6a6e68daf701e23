package org.rankconfidence.guess;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.DataOptions;
import org.rankconfidence.Layout;
import org.rankconfidence.Setting;
import org.rankconfidence.Wording;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Table;
import org.rankconfidence.work.Job;

/** One round of proposing: the table, what the user has fixed, and what the rules have found so far. */
final class Search {
    /** A wider table has a column for each ranker or entity, and is not searched for roles. */
    private static final int WIDEST_FORM = 1_000;

    final Table table;
    final DataOptions options;
    final Wording wording;
    final Kinds kinds;

    /** What every proposal starts from. */
    final Draft start;

    private final List<Draft> offers;
    private final Map<Layout, String> lacks = new EnumMap<>(Layout.class);
    private @Nullable Orientation orientation;
    private @Nullable List<Block> blocks;

    /** Takes whether the sample is just the table's first rows. */
    Search(Table table, DataOptions options, Job job, boolean firstRowsOnly) {
        Roles roles = new Roles(table.columns(), options, job.wording());
        this.table = table;
        this.options = options;
        this.wording = job.wording();
        this.kinds = new Kinds(table, roles.strata(), job, firstRowsOnly);
        this.start = new Draft(kinds, options, wording, roles);
        this.offers = new ArrayList<>();
    }

    /** The same round, with these periods as the rankers, and each year's rows taken apart as a group's are. */
    Search(Search whole, SplitPeriods periods) {
        this.table = whole.table;
        this.options = whole.options;
        this.wording = whole.wording;
        this.kinds = new Kinds(table, whole.kinds.within(periods.year()), whole.kinds.job, whole.kinds.firstRowsOnly);
        this.start = new Draft(kinds, options, wording, new Roles(whole.given()));
        this.offers = whole.offers;
        this.orientation = whole.orientation();
        periods.giveTo(start);
    }

    Draft draft(Layout layout) {
        return start.as(layout);
    }

    /** The roles as the user, and the defaults of a chosen layout, have filled them. */
    Roles given() {
        return start.roles;
    }

    /** The columns without a job that pass a test, in a table that is narrow enough to have roles. */
    List<Column> free(Predicate<Column> test) {
        return table.columns().size() > WIDEST_FORM ? List.of() : given().free(test);
    }

    /** The column that was given a role; or else the free ones that could have it. */
    List<Column> candidates(Setting role, Predicate<Column> test) {
        return given().get(role).map(List::of).orElseGet(() -> free(test));
    }

    boolean allows(Layout layout) {
        return Misfits.allows(options, layout) && (given().weightRow().isEmpty() || layout == Layout.RANKER_COLUMNS);
    }

    /** Whether the options leave no other layout. */
    boolean insistsOn(Layout layout) {
        return Stream.of(Layout.values()).allMatch(other -> allows(other) == (other == layout));
    }

    void offer(Draft draft) {
        boolean told = Stream.of(Setting.LAYOUT, Setting.COLUMNS, Setting.ENTITY, Setting.RANKER, Setting.VALUE)
                .anyMatch(options::isChosen);
        if (draft.guesswork && !told && draft.plan().direction().basis() == Direction.Basis.DEFAULT) {
            draft.standing = Standing.ASIDE;
        }
        if (!options.isChosen(Setting.ENTITY)
                && draft.roles.get(Setting.ENTITY).filter(this::isCodeOfAName).isPresent()) {
            draft.standing = Standing.ASIDE;
        }
        offers.add(draft);
    }

    /** Beside "Driver name", "Driver ID" gives the same ranking in worse words. */
    private boolean isCodeOfAName(Column column) {
        return column.suggests(Meaning.IDENTIFIER)
                && !free(other -> !other.suggests(Meaning.IDENTIFIER)
                                && kinds.holdsNames(other)
                                && !Likeness.sharedWords(List.of(column, other)).isEmpty()
                                && kinds.isFixedBy(other, column)
                                && kinds.isFixedBy(column, other))
                        .isEmpty();
    }

    /** Ends the round. Where the user insists on a layout that nothing in the table speaks for, that has to do. */
    void close() {
        if (offers.stream().noneMatch(draft -> draft.merit() > 0)) {
            offers.stream()
                    .filter(draft -> insistsOn(draft.layout))
                    .forEach(draft -> draft.favour(Sign.Ground.CHOSEN_BY_USER, "The options leave no other layout"));
        }
    }

    /** Says why a layout has no proposal, for a user who insists on it. */
    void lack(Layout layout, String message) {
        lacks.putIfAbsent(layout, message);
    }

    void lack(Layout layout, Setting role, String content) {
        lack(layout, given().unclear(role, content));
    }

    List<Draft> offers() {
        return offers;
    }

    Optional<String> lackOf(Layout layout) {
        return Optional.ofNullable(lacks.get(layout));
    }

    Orientation orientation() {
        if (orientation == null) {
            orientation = new Orientation(this);
        }
        return orientation;
    }

    /** The questions that the table has if its rows are respondents. */
    List<Block> blocks() {
        if (blocks == null) {
            blocks = Blocks.of(this);
        }
        return blocks;
    }
}
