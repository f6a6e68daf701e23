package org.rankconfidence.guess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rankconfidence.Layout;
import org.rankconfidence.RankingException;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Notation;

/** A row holds a ranker, an entity and a value, or one value for each of several criteria. */
final class LongRule implements Rule {
    private static final int MOST_KEYS = 12;
    private static final int MOST_COLUMNS_OF_BARE_NUMBERS = 4;

    @Override
    public Layout layout() {
        return Layout.LONG;
    }

    @Override
    public boolean fits(Draft draft) {
        Roles roles = draft.roles();
        boolean insisted = draft.layoutIsChosen()
                || roles.has(Setting.VALUE)
                || (roles.has(Setting.RANKER) && roles.has(Setting.ENTITY));
        List<Column> keys = keys(draft, insisted);
        List<KeyPair> pairs = new ArrayList<>();
        for (Column ranker : roles.get(Setting.RANKER).map(List::of).orElse(keys)) {
            for (Column entity : roles.get(Setting.ENTITY).map(List::of).orElse(keys)) {
                if (!ranker.equals(entity)) {
                    pairs.add(new KeyPair(draft, ranker, entity));
                }
            }
        }
        pairs.removeIf(pair -> !insisted && !pair.isShown(keys.size()));
        pairs.stream().max(KeyPair.MERIT).ifPresent(best -> {
            boolean rivalled = !best.areNamed()
                    && pairs.stream()
                            .anyMatch(other -> !other.equals(best)
                                    && (other.areNamed() || KeyPair.MERIT.compare(other, best) == 0));
            assign(draft, best, rivalled || best.isAssumed());
        });
        return insisted || !pairs.isEmpty();
    }

    /** The columns that could name rankers or entities. */
    private static List<Column> keys(Draft draft, boolean insisted) {
        List<Column> free =
                draft.roles().free(column -> !column.suggests(Meaning.SUMMARY, Meaning.WEIGHT, Meaning.COUNT));
        boolean narrow = free.size() <= MOST_COLUMNS_OF_BARE_NUMBERS;
        return free.stream()
                .filter(column -> !LongValues.isNamedAsValues(column))
                .filter(column -> KeyPair.isNamed(column)
                        || column.suggests(Meaning.IDENTIFIER, Meaning.PERIOD)
                        || (draft.profile(column).words() > 0 && !draft.holdsValues(column))
                        || (narrow && draft.profile(column).movesInSteps(1)))
                .filter(column -> insisted || draft.profile(column).repeats() || column.suggests(Meaning.ENTITY))
                .filter(column -> insisted || draft.isMostlyFilled(column))
                .sorted(Comparator.comparing(column -> !KeyPair.isNamed(column)))
                .limit(MOST_KEYS)
                .sorted(Comparator.comparingInt(Column::index))
                .toList();
    }

    private static void assign(Draft draft, KeyPair pair, boolean assumed) {
        Roles roles = draft.roles();
        Setting[] open = Stream.of(Setting.RANKER, Setting.ENTITY)
                .filter(role -> !roles.has(role))
                .toArray(Setting[]::new);
        roles.fillWithFirst(Setting.RANKER, pair.ranker()::equals);
        roles.fillWithFirst(Setting.ENTITY, pair.entity()::equals);
        if (assumed && open.length > 0) {
            String ifWide = " If the columns of values are the entities, "
                    + draft.wording().choose(Layout.RANKER_ROWS) + ".";
            draft.assume(
                    Warning.Kind.ASSUMED_COLUMNS,
                    "Column " + pair.ranker().label() + " is read as the rankers and "
                            + pair.entity().label()
                            + " as the entities, though their names do not say so. Confirm or change this with "
                            + Stream.of(open).map(draft.wording()::name).collect(Collectors.joining(" and ")) + "."
                            + (pair.hasSeveralValues() && !draft.layoutIsChosen() ? ifWide : ""),
                    open);
        }
    }

    @Override
    public void complete(Draft draft) {
        Roles roles = draft.roles();
        Column ranker = roles.require(Setting.RANKER, "the rankers");
        Column entity = roles.require(Setting.ENTITY, "the entities");
        boolean given = roles.has(Setting.VALUE) || !roles.chosen().isEmpty();
        if (roles.has(Setting.VALUE) && !roles.chosen().isEmpty()) {
            throw new RankingException("Both " + draft.wording().name(Setting.VALUE) + " and "
                    + draft.wording().name(Setting.COLUMNS) + " are set. Keep the first to rank by one column, or the"
                    + " second to rank by the mean of several.");
        }
        List<Column> columns =
                given ? LongValues.beside(draft, ranker, entity) : LongValues.pick(draft, ranker, entity);
        if (columns.size() == 1 && !given) {
            roles.assign(Setting.VALUE, columns.get(0));
        }
        if (!draft.table().parser().hasScale()
                && columns.stream()
                        .allMatch(column -> draft.profile(column).notation().kind() == Notation.Kind.TEXT)) {
            throw Notations.unknownScale(draft, columns);
        }
        draft.takeValues(columns);
        boolean ranks = columns.size() == 1
                && Direction.areRanks(
                        LongValues.ofRankers(draft, ranker, columns.get(0)),
                        draft.profile(entity).distinct());
        draft.setDirection(Direction.of(draft, ranks));
        draft.settleIf(draft.valuesArePlain() && (columns.size() == 1 || given));
    }
}
