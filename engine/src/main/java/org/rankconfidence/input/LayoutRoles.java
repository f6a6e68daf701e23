package org.rankconfidence.input;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.rankconfidence.Blanks;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputColumn;
import org.rankconfidence.Layout;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Wording;

/** The roles that each layout takes and needs, filled in as far as the names and types of the columns allow. */
final class LayoutRoles {
    private LayoutRoles() {}

    /** Throws if the options do not fit the layout or the columns. */
    static Roles resolve(List<InputColumn> columns, DataOptions options, Wording wording) {
        refuseMisfits(options, wording);
        Roles roles = new Roles(columns, options, wording);
        fillByName(roles, options.layout());
        if (!columns.isEmpty()) {
            switch (options.layout()) {
                case RANKER_COLUMNS, RANKER_ROWS, LISTS -> requireValueColumns(roles, options.layout(), wording);
                case LONG -> requireLong(roles);
                default -> {
                    roles.require(Setting.VALUE, "the scores");
                    roles.require(Setting.STANDARD_ERROR, "the standard errors");
                }
            }
        }
        return roles;
    }

    static void fillByName(Roles roles, Layout layout) {
        switch (layout) {
            case RANKER_COLUMNS, HEAD_TO_HEAD, MAXDIFF, AUTOMATIC -> {}
            case RANKER_ROWS, LISTS -> {
                roles.fillWithFirst(Setting.RANKER, column -> column.suggests(Meaning.RANKER));
                roles.fillWithFirst(Setting.RANKER, column -> column.suggests(Meaning.IDENTIFIER));
            }
            case LONG -> {
                roles.fillWithOnly(Setting.RANKER, column -> column.suggests(Meaning.RANKER));
                roles.fillWithOnly(Setting.ENTITY, column -> column.suggests(Meaning.ENTITY));
                roles.fillWithOnly(Setting.VALUE, LayoutRoles::suggestsValues);
                roles.fillWithOnly(Setting.VALUE, column -> column.isNumber() && !column.describesRows());
            }
            case SCORES -> {
                roles.fillWithOnly(Setting.ENTITY, column -> column.suggests(Meaning.ENTITY));
                roles.fillWithOnly(Setting.STANDARD_ERROR, column -> column.suggests(Meaning.STANDARD_ERROR));
                roles.fillWithOnly(Setting.VALUE, column -> column.words().equals("score"));
                roles.fillWithOnly(Setting.VALUE, column -> column.suggests(Meaning.SCORE));
                roles.fillWithOnly(Setting.VALUE, column -> column.isNumber() && !column.describesRows());
            }
        }
    }

    static boolean suggestsValues(Column column) {
        return column.suggests(Meaning.LOW_IS_GOOD, Meaning.HIGH_IS_GOOD, Meaning.RATING, Meaning.VALUE);
    }

    /** Where as many columns are left as roles, they take them in the usual order: ranker, entity, value. */
    private static void requireLong(Roles roles) {
        List<Setting> open = new ArrayList<>(List.of(Setting.RANKER, Setting.ENTITY, Setting.VALUE));
        open.removeIf(role -> roles.get(role).isPresent());
        List<Column> left = roles.free();
        if (left.size() > open.size()) {
            left = roles.free(column -> !column.describesRows());
        }
        if (left.size() == open.size()) {
            for (int i = 0; i < open.size(); i++) {
                roles.assign(open.get(i), left.get(i));
            }
            if (open.size() > 1) {
                roles.markAssumed(open);
            }
        }
        roles.require(Setting.RANKER, "the rankers");
        roles.require(Setting.ENTITY, "the entities");
        roles.require(Setting.VALUE, "the values");
    }

    private static void requireValueColumns(Roles roles, Layout layout, Wording wording) {
        List<Column> usable = roles.chosen().isEmpty() ? roles.free(Column::mayHoldValues) : roles.chosen();
        if (usable.isEmpty()) {
            throw new RankingException("No column is left to rank: " + Column.list(roles.all())
                    + " hold neither numbers nor text, or have other jobs. Check " + wording.name(Setting.LAYOUT)
                    + ", and choose the columns with " + wording.name(Setting.COLUMNS) + ".");
        }
        if (layout == Layout.RANKER_ROWS && usable.size() == 1) {
            throw new RankingException("A ranking needs at least two entities, but the only value column is "
                    + usable.get(0).label() + ". Choose a column for each entity with "
                    + wording.name(Setting.COLUMNS) + ". If its cells hold whole lists, "
                    + wording.choose(Layout.LISTS) + ".");
        }
    }

    private static void refuseMisfits(DataOptions options, Wording wording) {
        Set<Setting> given = EnumSet.noneOf(Setting.class);
        given.addAll(Roles.named(options).keySet());
        if (!options.columns().isEmpty()) {
            given.add(Setting.COLUMNS);
        }
        if (!options.scale().isEmpty()) {
            given.add(Setting.SCALE);
        }
        if (options.blanks() != Blanks.SKIP) {
            given.add(Setting.BLANKS);
        }
        for (Setting setting : given) {
            if (!options.layout().uses(setting)) {
                List<String> fixes = EnumSet.allOf(Layout.class).stream()
                        .filter(layout -> layout.uses(setting))
                        .map(wording::choose)
                        .limit(2)
                        .toList();
                String layout = wording == Wording.DIALOG
                        ? '"' + options.layout().label() + '"'
                        : options.layout().keyword();
                throw new RankingException(wording.name(setting) + " does not apply to the layout " + layout
                        + ". Leave it unset, or " + String.join(" or ", fixes) + ".");
            }
        }
    }
}
