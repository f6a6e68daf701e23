package org.rankconfidence.guess;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rankconfidence.Layout;
import org.rankconfidence.Setting;
import org.rankconfidence.ValueRange;
import org.rankconfidence.Warning;
import org.rankconfidence.table.CellText;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Praise;
import org.rankconfidence.table.Profile;

/** A row holds an entity, its score, and what shows how sure that is. Each such score is a proposal. */
final class ScoresRule implements Rule {
    private static final Pattern LEVEL = Pattern.compile("(?<![\\d.,])(80|90|95|99)(?![\\d.,]\\d|\\d)");
    /** As in "q025" and "2.5 %", the ends of a 95% interval. */
    private static final Pattern LOW_QUANTILE = quantile("025|0?2[.,_]5");

    private static final Pattern HIGH_QUANTILE = quantile("97[.,_]?5");
    private static final double USUAL_LEVEL = 0.95;
    /** Further off than this, a column that follows a spread is about something else. */
    private static final int NEAR = 3;

    private static final ValueRange STARS = new ValueRange(1, 5);
    private static final ValueRange POINTS = new ValueRange(0, 10);
    private static final Setting[] SPREADS = {
        Setting.STANDARD_ERROR, Setting.DEVIATION, Setting.MARGIN, Setting.LOW, Setting.HIGH
    };

    @Override
    public Layout layout() {
        return Layout.SCORES;
    }

    @Override
    public void propose(Search search) {
        Set<Column> covered = new HashSet<>();
        // From the surest kind of evidence down, so that a score with several is proposed once.
        for (Setting role :
                List.of(Setting.STANDARD_ERROR, Setting.MARGIN, Setting.LOW, Setting.DEVIATION, Setting.COUNT)) {
            boolean open = !search.given().has(SPREADS);
            if (open
                    || (role != Setting.COUNT && search.given().has(role))
                    || (role == Setting.LOW && search.given().has(Setting.HIGH))) {
                for (Column spread : spreads(search, role)) {
                    scoreOf(search, role, spread)
                            .filter(covered::add)
                            .ifPresent(score -> propose(search, score, role, spread));
                }
            }
        }
        boolean sure = search.given().has(SPREADS)
                || !search.free(column -> column.suggests(Meaning.STANDARD_ERROR))
                        .isEmpty();
        search.lack(
                layout(), sure ? Setting.VALUE : Setting.STANDARD_ERROR, sure ? "the scores" : "the standard errors");
    }

    /** The likeliest first. An average has many counts beside it, and rests on one. */
    private static List<Column> spreads(Search search, Setting role) {
        return search.candidates(role, column -> search.kinds.holdsNumbers(column) && isNamedAs(role, column)).stream()
                .sorted(Comparator.comparing((Column spread) -> scoreOf(search, role, spread)
                                .filter(score -> !Likeness.sharedWords(List.of(score, spread))
                                        .isEmpty())
                                .isEmpty())
                        .thenComparing(spread -> !Meaning.REVIEW_COUNT.plainlyFits(spread.words())
                                && !spread.suggests(Meaning.VOTES, Meaning.COUNT)))
                .toList();
    }

    private static Pattern quantile(String number) {
        return Pattern.compile("(?i)(?<![a-z])(?:q|p|ci)[ _.]?(?:" + number + ")$|(?<![\\w.,])(?:" + number + ") ?%$");
    }

    static boolean isSpread(Column column) {
        return Stream.of(SPREADS).anyMatch(role -> isNamedAs(role, column)) && !isVague(column);
    }

    /** A bare "Margin" is more often a profit. */
    private static boolean isVague(Column column) {
        return column.suggests(Meaning.AMOUNT);
    }

    private static boolean isNamedAs(Setting role, Column column) {
        return switch (role) {
            case STANDARD_ERROR -> column.suggests(Meaning.STANDARD_ERROR);
            case MARGIN ->
                column.suggests(Meaning.MARGIN) && !column.suggests(Meaning.LOWER_BOUND, Meaning.UPPER_BOUND);
            case LOW ->
                column.suggests(Meaning.LOWER_BOUND)
                        || LOW_QUANTILE.matcher(column.name()).find();
            case HIGH ->
                column.suggests(Meaning.UPPER_BOUND)
                        || HIGH_QUANTILE.matcher(column.name()).find();
            case DEVIATION -> column.suggests(Meaning.DEVIATION) && !column.suggests(Meaning.VARIANCE);
            default -> column.suggests(Meaning.COUNT, Meaning.REVIEW_COUNT, Meaning.VOTES, Meaning.TRIALS);
        };
    }

    /** The column that a spread is about: by shared words, then by its own name, then the nearest before it. */
    private static Optional<Column> scoreOf(Search search, Setting role, Column spread) {
        Kinds kinds = search.kinds;
        return search
                .candidates(
                        Setting.VALUE,
                        column -> (kinds.holdsNumbers(column) || column.suggests(Meaning.SCORE))
                                && (!Kinds.isBookkeeping(column)
                                        || isNamedAsScore(column)
                                        || column.suggests(Meaning.PERSONAL))
                                && !column.suggests(Meaning.LOW_IS_GOOD)
                                && !isNamedAs(Setting.COUNT, column)
                                && !isSpread(column)
                                && !column.equals(spread)
                                && (role != Setting.COUNT || isAverage(kinds, column)))
                .stream()
                .max(Comparator.comparingLong((Column column) ->
                                Likeness.sharedWords(List.of(column, spread)).size())
                        .thenComparing(column -> column.suggests(Meaning.SCORE) && column.suggests(Meaning.RATING))
                        .thenComparing(
                                column -> isNamedAsScore(column) && Math.abs(column.index() - spread.index()) <= NEAR)
                        .thenComparing(column -> column.index() < spread.index())
                        .thenComparing(ScoresRule::isNamedAsScore)
                        .thenComparingInt(column -> -Math.abs(column.index() - spread.index())));
    }

    private static boolean isNamedAsScore(Column column) {
        return column.suggests(Meaning.SCORE, Meaning.RATING, Meaning.VALUE) || column.mentions(Meaning.MEAN);
    }

    private static boolean isRating(Column column) {
        return column.mentions(Meaning.RATING, Meaning.STARS, Meaning.LIKING);
    }

    /** Whole stars beside a count are single ratings, each given that often. */
    private static boolean isAverage(Kinds kinds, Column column) {
        return column.mentions(Meaning.MEAN)
                || (column.mentions(Meaning.RATING, Meaning.STARS)
                        && !kinds.profile(column).movesInSteps(1));
    }

    private static void propose(Search search, Column score, Setting role, Column spread) {
        Kinds kinds = search.kinds;
        Draft draft = search.draft(Layout.SCORES);
        Roles roles = draft.roles;
        roles.assign(Setting.VALUE, score);
        roles.assign(role, spread);
        boolean listed = search.orientation()
                .names()
                .filter(kinds::holdsNames)
                .filter(kinds::tellsRowsApart)
                .isPresent();
        roles.fillWithOnly(
                Setting.ENTITY,
                column -> column.suggests(Meaning.ENTITY)
                        && kinds.holdsNames(column)
                        && (!listed || kinds.tellsRowsApart(column)));
        RowRoles.fillEntity(search, draft);
        draft.takeValues(List.of(score));
        draft.rankBy(draft.entities(), score.name());
        complete(draft, role, spread);
        // A "Golf SE" is a car, unless the column beside it is named as its score.
        boolean plain = search.options.isChosen(role)
                || (isNamedAsScore(score) && (!isVague(spread) || score.suggests(Meaning.SCORE)))
                || (role != Setting.STANDARD_ERROR && !isVague(spread))
                || Meaning.STANDARD_ERROR.plainlyFits(spread.words())
                || !Likeness.sharedWords(List.of(score, spread)).isEmpty();
        boolean whole = kinds.profile(spread).movesInSteps(1) && !isNamedAsScore(score);
        if (plain && !(whole && role == Setting.STANDARD_ERROR && spread.name().length() <= 2)) {
            draft.favour(Sign.Ground.STATED_IN_WORDS, "A column says how sure the scores are");
            draft.favourIf(isNamedAsScore(score), Sign.Ground.STATED_IN_WORDS, "A column is named like scores");
            draft.favourIf(
                    roles.get(Setting.ENTITY).filter(kinds::tellsRowsApart).isPresent() || Estimates.areOwn(roles),
                    Sign.Ground.SHOWN_BY_VALUES,
                    "Each entity has one row");
        }
        // A mean and a deviation beside the judges' own columns only sum them up.
        if (!roles.free(column ->
                        column.isNumberedRanker() || (column.suggests(Meaning.RANKER) && kinds.holdsNames(column)))
                .isEmpty()) {
            draft.oppose(Sign.Ground.SENSELESS, "The table holds the rankers' own values");
        }
        if (role == Setting.COUNT
                && roles.get(Setting.ENTITY)
                        .filter(column -> column.suggests(Meaning.RECORD_ID) || !kinds.holdsCounts(spread))
                        .isPresent()) {
            draft.oppose(Sign.Ground.SENSELESS, "Single records are no averages");
        }
        roles.get(Setting.ENTITY)
                .ifPresent(column -> draft.habits = draft.habits.without(RowRoles.leaveOutRows(draft, column)));
        draft.standing = role == Setting.COUNT && !isRating(score) ? Standing.SIDE : Standing.MAIN;
        Estimates.describe(draft, score);
        search.offer(draft);
    }

    /** Finds what a spread needs beside it. */
    private static void complete(Draft draft, Setting role, Column spread) {
        Setting partner = role == Setting.LOW ? Setting.HIGH : Setting.COUNT;
        if (role == Setting.LOW || role == Setting.DEVIATION) {
            draft.roles.free(column -> draft.kinds.holdsNumbers(column) && isNamedAs(partner, column)).stream()
                    .filter(column -> !draft.roles.has(partner))
                    .max(Comparator.comparingLong((Column column) -> Likeness.sharedWords(List.of(column, spread))
                                    .size())
                            .thenComparingInt(column -> -Math.abs(column.index() - spread.index())))
                    .ifPresent(column -> draft.roles.assign(partner, column));
            if (!draft.roles.has(partner)) {
                draft.needs(
                        role == Setting.LOW
                                ? draft.roles.unclear(partner, "the upper bounds")
                                : "Column " + spread.label()
                                        + " shows the spread of single values, and it takes their number to say how"
                                        + " sure each mean is. Choose its column with "
                                        + draft.wording.name(Setting.COUNT) + ", or one of the standard errors with "
                                        + draft.wording.name(Setting.STANDARD_ERROR) + ".");
            }
        }
        if ((role == Setting.LOW || role == Setting.MARGIN)
                && draft.options.statedConfidence().isEmpty()) {
            Matcher level = LEVEL.matcher(spread.name());
            boolean stated = level.find();
            draft.options =
                    draft.options.withStatedConfidence(stated ? Integer.parseInt(level.group(1)) / 100.0 : USUAL_LEVEL);
            if (!stated
                    && !LOW_QUANTILE.matcher(spread.name()).find()
                    && !spread.name().matches(".*\\b2[.,]5\\b.*")) {
                draft.assume(
                        Warning.Kind.ASSUMED_CONFIDENCE,
                        "Column " + spread.label()
                                + " does not state its confidence, so 95% is assumed. Official statistics often use"
                                + " 90%. Confirm or change it with "
                                + draft.wording.name(Setting.STATED_CONFIDENCE) + ".");
            }
        }
        if (role == Setting.COUNT && draft.options.range().isEmpty()) {
            findRange(draft, draft.values.get(0));
        }
    }

    private static void findRange(Draft draft, Column score) {
        Profile profile = draft.kinds.profile(score);
        Optional<ValueRange> stated = Praise.statedRange(score.name());
        String option = draft.wording.name(Setting.RANGE);
        ValueRange usual = profile.max() <= STARS.high() ? STARS : POINTS;
        draft.options = draft.options.withRange(stated.orElse(usual));
        if (stated.isEmpty()
                && isRating(score)
                && (profile.min() >= usual.low() || profile.min() == 0)
                && profile.max() <= usual.high()) {
            draft.assume(
                    Warning.Kind.ASSUMED_RANGE,
                    "The ratings behind " + score.label()
                            + " are taken to run from " + CellText.show(usual.low()) + " to "
                            + CellText.show(usual.high()) + ", and to be as divided as their average allows. Confirm or"
                            + " change the scale's ends with "
                            + option + ".");
        } else if (stated.isEmpty()) {
            draft.options = draft.options.withRange(null);
            draft.needs("Column " + score.label()
                    + " holds averages, and a count alone does not say how sure they are. Give the lowest and the"
                    + " highest value that is possible with "
                    + option + ", or choose a column of standard deviations with "
                    + draft.wording.name(Setting.DEVIATION) + ".");
        }
    }
}
