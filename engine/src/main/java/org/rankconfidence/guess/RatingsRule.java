package org.rankconfidence.guess;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.Evidence;
import org.rankconfidence.Layout;
import org.rankconfidence.Setting;
import org.rankconfidence.table.CellText;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Notation;
import org.rankconfidence.table.Praise;
import org.rankconfidence.table.Profile;

/** A row is one value for one entity. Each column of names, with each column of values, is a proposal. */
final class RatingsRule implements Rule {
    private static final int MOST_ENTITY_COLUMNS = 10;
    private static final int MOST_PROPOSALS = 300;

    @Override
    public Layout layout() {
        return Layout.RATINGS;
    }

    @Override
    public void propose(Search search) {
        Kinds kinds = search.kinds;
        List<Column> entities = search.candidates(Setting.ENTITY, column -> mayNameEntities(search, column)).stream()
                .sorted(Comparator.comparing(column -> !Kinds.isNamedAsSubject(column)))
                .limit(MOST_ENTITY_COLUMNS)
                .toList();
        if (entities.isEmpty()) {
            search.lack(layout(), Setting.ENTITY, "the things that are rated");
        }
        search.lack(layout(), Setting.VALUE, "the values");
        List<Column> chosen = search.given().chosen();
        List<Column> values = chosen.isEmpty()
                ? search.candidates(Setting.VALUE, column -> mayHoldValues(search, column))
                : chosen.size() == 1 && !search.given().has(Setting.VALUE) ? chosen : List.of();
        if (entities.isEmpty()) {
            values.stream()
                    .filter(value -> isOpinion(kinds, value)
                            || kinds.holdsFlags(value)
                            || search.given().has(Setting.VALUE))
                    .filter(value -> !isInGrid(search, value))
                    .forEach(value -> proposeOverTime(search, value));
        }
        boolean anyNamed = entities.stream().anyMatch(Kinds::isNamedAsSubject);
        boolean survey = search.blocks().stream()
                .anyMatch(block -> !block.text().isEmpty()
                        && (block.columns().size() > 1 || block.columns().get(0).asks()));
        boolean anyPlain = entities.stream().anyMatch(column -> !describesPeople(column));
        for (Column entity : entities) {
            boolean likely = search.given().has(Setting.ENTITY)
                    || Kinds.isNamedAsSubject(entity)
                    || (!anyNamed && anyPlain && !entity.suggests(Meaning.RANKER, Meaning.IDENTIFIER));
            boolean last = !likely
                    && (anyPlain || entity.suggests(Meaning.PERSONAL, Meaning.BACKGROUND) || entities.size() > 1);
            // In a survey, nobody ranks the answers to one question by those to another.
            boolean crossable = search.given().has(Setting.ENTITY) || Kinds.isNamedAsSubject(entity);
            values.stream()
                    .filter(value -> crossable || !survey)
                    .filter(value -> !value.equals(entity) && (values.size() == 1 || !kinds.isFixedBy(value, entity)))
                    .filter(value -> !CountedAnswers.areCountedBy(search, entity, values, value))
                    .limit(MOST_PROPOSALS / entities.size())
                    .forEach(value -> propose(
                            search,
                            entity,
                            value,
                            isRatedLike(kinds, entity, value) && entities.size() > 1
                                    ? Standing.values().length
                                    : likely ? 0 : last ? 2 : 1,
                            values.size() == 1 && entities.size() == 1));
        }
    }

    /** All the ratings are of one thing. Its groups can be compared, and its quarters ranked if the user asks. */
    private static void proposeOverTime(Search search, Column value) {
        if (!search.given().groups().isEmpty()) {
            propose(search, null, value, 1, false);
        }
        search.free(column -> column.suggests(Meaning.PERIOD)
                        && !search.kinds.tellsRowsApart(column)
                        && !column.equals(value))
                .forEach(period -> propose(search, period, value, Standing.values().length, false));
    }

    /** Takes by how many steps the entity lowers its standing, and whether the table offers no other pair. */
    private static void propose(Search search, @Nullable Column entity, Column value, int unlikely, boolean only) {
        Kinds kinds = search.kinds;
        Draft draft = search.draft(Layout.RATINGS);
        if (entity != null) {
            draft.roles.assign(Setting.ENTITY, entity);
        }
        if (search.given().chosen().isEmpty()) {
            draft.roles.assign(Setting.VALUE, value);
        }
        draft.takeValues(List.of(value));
        draft.rankBy(entity == null ? "All rows" : entity.name(), value.name());
        draft.leavesRoom = true;
        draft.roles.fillWithFirst(
                Setting.RANKER,
                column -> column.suggests(Meaning.RANKER)
                        && kinds.isMostlyFilled(column)
                        && (kinds.profile(column).distinct() > 1 || Meaning.RANKER.plainlyFits(column.words()))
                        && !kinds.holdsFlags(column));
        if (!draft.roles.has(Setting.RANKER)) {
            RowRoles.fillCount(
                    draft,
                    draft.roles.all().stream()
                            .filter(column -> column.equals(value)
                                    || kinds.holdsNames(column)
                                    || column.equals(entity)
                                    || kinds.holdsPeriods(column))
                            .toList());
        }
        boolean counted = entity != null && CountedAnswers.take(search, draft, entity, value);
        boolean flags = kinds.holdsFlags(value);
        boolean opinion = isOpinion(kinds, value) || (counted && !flags);
        boolean outcome = flags
                && (counted
                        || kinds.profile(value).notation().equals(Notation.OUTCOME)
                        || value.mentions(Meaning.EVENT, Meaning.SUCCESSES)
                        || value.suggests(Meaning.OUTCOME)
                        || only);
        boolean told = search.options.isChosen(Setting.VALUE) || search.options.isChosen(Setting.COLUMNS);

        draft.counted = flags ? Evidence.Counted.TRIALS : opinion ? Evidence.Counted.RATINGS : Evidence.Counted.VALUES;
        draft.favour(Sign.Ground.FITS, "Each name has several values");
        draft.favourIf(opinion || outcome, Sign.Ground.SUGGESTED_BY_NAME, "The values are ratings or outcomes");
        draft.favourIf(
                entity != null && Kinds.isNamedAsSubject(entity),
                Sign.Ground.SUGGESTED_BY_NAME,
                "The names are of things that get ranked");
        if (entity != null && kinds.tellsRowsApart(entity) && !draft.roles.has(Setting.COUNT)) {
            draft.oppose(Sign.Ground.SHOWN_BY_VALUES, "Column " + entity.label() + " names each thing only once");
        }
        boolean known = told
                || (only && Double.isNaN(CellText.number(value.name())))
                || flags
                || value.mentions(Meaning.AMOUNT, Meaning.SUMMARY)
                || Direction.clueIn(value.name()).isPresent();
        draft.standing = isInGrid(search, value) && !told
                ? Standing.ASIDE
                : opinion || outcome || told
                        ? Standing.SIDE
                        : known || search.given().has(Setting.ENTITY) ? Standing.MINOR : Standing.ASIDE;
        for (int step = 0; step < unlikely; step++) {
            draft.standing = draft.standing.lower();
        }
        search.offer(draft);
    }

    /** Beside a rating from 1 to 5, a "Location" from 1 to 5 is one more rating. */
    private static boolean isRatedLike(Kinds kinds, Column entity, Column value) {
        return kinds.ratesAnAspect(entity) && ValueColumns.isAlike(kinds.table, entity, List.of(value));
    }

    private static boolean isInGrid(Search search, Column value) {
        return search.blocks().stream()
                .anyMatch(block -> !block.text().isEmpty() && block.columns().contains(value));
    }

    private static boolean isOpinion(Kinds kinds, Column column) {
        return kinds.profile(column).notation().isWorded()
                || (kinds.table.parser().hasScale() && kinds.profile(column).numbers() > 0)
                || column.suggests(Meaning.RATING, Meaning.STARS, Meaning.HIGH_IS_GOOD)
                || (kinds.holdsNames(column)
                        && (column.suggests(Meaning.VALUE, Meaning.OUTCOME)
                                || column.mentions(Meaning.RATING, Meaning.LIKING)))
                || (kinds.holdsNumbers(column)
                        && !column.mentions(Meaning.REVIEW_COUNT)
                        && column.mentions(Meaning.RATING, Meaning.STARS, Meaning.LIKING, Meaning.RECOMMEND))
                || (kinds.isOnScale(column)
                        && !kinds.holdsFlags(column)
                        && (column.asks()
                                || column.suggests(Meaning.VALUE)
                                || Praise.statedRange(column.name()).isPresent()));
    }

    /** Words that are no known answers count only under a name such as "Rating", and their order is then asked for. */
    private static boolean mayHoldValues(Search search, Column column) {
        Kinds kinds = search.kinds;
        if (kinds.holdsNames(column)) {
            return column.suggests(Meaning.RATING, Meaning.LIKING, Meaning.OUTCOME)
                    && kinds.profile(column).distinct() <= Notations.MOST_LISTED;
        }
        boolean measured = column.suggests(Meaning.SUMMARY, Meaning.AMOUNT)
                && !column.suggests(Meaning.WEIGHT, Meaning.SURVEY_RECORD, Meaning.PERSONAL, Meaning.DATE);
        return kinds.holdsValues(column)
                && kinds.profile(column).hasValues()
                && (kinds.profile(column).distinct() > 1 || kinds.firstRowsOnly || isOpinion(kinds, column))
                && (measured
                        || !Kinds.isBookkeeping(column)
                        || (column.suggests(Meaning.CHANNEL, Meaning.VALUE) && kinds.isOnScale(column)))
                && (!Kinds.isNamedAsSubject(column) || kinds.ratesAnAspect(column) || column.suggests(Meaning.AMOUNT))
                && !column.suggests(Meaning.RANKER, Meaning.REVIEW_COUNT)
                && !ScoresRule.isSpread(column)
                && !kinds.numbersRows(column);
    }

    /** Names that come again and again, of things and not of records, periods or free text. */
    private static boolean mayNameEntities(Search search, Column column) {
        Kinds kinds = search.kinds;
        Profile profile = kinds.profile(column);
        boolean named = Kinds.isNamedAsSubject(column);
        if (column.suggests(Meaning.RECORD_ID, Meaning.SURVEY_RECORD, Meaning.CHANNEL, Meaning.RATING, Meaning.OUTCOME)
                && !named) {
            return false;
        }
        boolean names = kinds.holdsNames(column)
                || ((named
                                || (column.suggests(Meaning.IDENTIFIER)
                                        && column.words().contains(" ")
                                        && !column.mentions(Meaning.RANKER, Meaning.RECORD_ID)))
                        && profile.movesInSteps(1)
                        && !profile.notation().isWorded());
        return names
                && kinds.isMostlyFilled(column)
                && !kinds.holdsPeriods(column)
                && !kinds.tellsRowsApart(column)
                && (profile.distinct() > 1 || (named && kinds.firstRowsOnly))
                && search.blocks().stream()
                        .noneMatch(block -> block.columns().contains(column)
                                && (!named || block.kind() != Block.Kind.LIST)
                                && (block.columns().size() > 2 || block.kind() != Block.Kind.VALUES));
    }

    private static boolean describesPeople(Column column) {
        return column.suggests(Meaning.PERSONAL, Meaning.BACKGROUND, Meaning.RANKER, Meaning.IDENTIFIER)
                || column.mentions(Meaning.PERSONAL);
    }
}
