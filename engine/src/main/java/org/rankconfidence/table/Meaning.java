package org.rankconfidence.table;

import java.util.Locale;
import java.util.regex.Pattern;

/**
 * What a name suggests. Its words are the list of the same name in each language file. A name {@link #fits} where it
 * is that thing as a whole, so "Total Recall" is no total; a meaning {@link #occursIn} any text that holds one of its
 * words. No word is ever found inside another.
 */
public enum Meaning {
    IDENTIFIER,
    /** A ticket, an order or the like, with or without "id": never an entity. */
    RECORD_ID,
    RANKER,
    /** What ranks the entities where no person does. Only a column of names is taken for one. */
    TRIAL,
    ENTITY,
    /** What a business ranks, beyond {@link #ENTITY}: stores, campaigns, regions. */
    SUBJECT,
    NAME,
    /** What survey tools record about each response. */
    SURVEY_RECORD,
    BACKGROUND,
    /** Facts about a person or a place: age, postcode, income, latitude. */
    PERSONAL,
    /** Email, phone, comments: a record's details, unless they are entities. */
    CHANNEL,
    WEIGHT,
    /** Perhaps a weight: "factor", "extrapolation". */
    EXPANSION,
    PERIOD,
    DATE,
    SEGMENT,
    COUNT,
    VOTES,
    /** How many values an average rests on. */
    REVIEW_COUNT,
    SUMMARY,
    /** Computed from a scorecard's measures. */
    DERIVED,
    OVERALL,
    /** The start of a footnote. */
    NOTE,
    /** A lane, a bib or an order of serving: numbers that are no results. */
    LANE,

    LOW_IS_GOOD,
    HIGH_IS_GOOD,
    RATING,
    STARS,
    LIKING,
    /** What a tasting measures, with no good end: bitterness, firmness. */
    SENSATION,
    VALUE,
    /** Figures such as sales, cost, time and length. */
    AMOUNT,
    /** A time that does not say what was timed: a wait is best short, and a visit long. */
    BARE_TIME,
    SCORE,
    MEAN,
    /** It fits any name that ends in "SE", but {@link #plainlyFits} no "Sierra SE". */
    STANDARD_ERROR,
    DEVIATION,
    VARIANCE,
    /** A margin of error. */
    MARGIN,
    LOWER_BOUND,
    UPPER_BOUND,

    /** What successes are counted out of. */
    TRIALS,
    /** What is counted among trials, be it good or bad. */
    SUCCESSES,
    /** The trials that are no successes. */
    FAILURES,
    /** An outcome that is yes or no. */
    EVENT,
    RATE,
    PROBABILITY,
    RECOMMEND,
    PROMOTERS,
    PASSIVES,
    DETRACTORS,

    WINNER,
    LOSER,
    /** Another name for the column that says who won. */
    OUTCOME,
    OPPONENT,
    /** Who or what stands beside a side without being one: its coach, or its answer's text. */
    STAFF,
    GAME_SCORE,
    /** What is known of a side before the game ends. */
    STANDING,
    /** Full time. */
    FINAL,
    WINS,
    LOSSES,
    DRAWS,
    NON_FINISHER,
    ABSENT,

    MOST,
    LEAST,
    TASK,
    /** The entities of a MaxDiff task. */
    SHOWN,

    /** A question that takes any number of ticks. */
    TICK_ALL,
    PICK_ONE,
    /** A question that asks for an order. */
    ORDERING,
    /** A question that asks for a top few. */
    FAVOURITES,
    /** What stands on a ballot in place of a choice. */
    NO_CHOICE,
    WRITE_IN,
    /** "Other (please specify)". */
    OTHER_ANSWER;

    private static final int LONGEST = 80;
    private static final int FEWEST_WORDS_IN_NOTE = 5;
    private static final String FOOTNOTE_MARKS = "*\u2020\u2021\u00b9\u00b2\u00b3\u00a9";
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\p{N}#]+|(?<=\\p{Ll})(?=\\p{Lu})");

    /** Lower-case words with single spaces, so that "RespondentID" and "respondent_id" are the same. */
    public static String words(String name) {
        return name.length() > LONGEST ? "" : wordsOfAnyLength(name);
    }

    public static String wordsOfAnyLength(String text) {
        return WORD_BREAK.matcher(text).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    }

    static boolean isShort(String name) {
        return name.length() <= LONGEST;
    }

    /** Whether the whole name is this thing. Takes the result of {@link #words}. */
    public boolean fits(String words) {
        return isShort(words) && Phrases.of(words).is(name());
    }

    /** Whether the name is enough without a look at the values. */
    public boolean plainlyFits(String words) {
        return isShort(words) && Phrases.of(words).isPlainly(name());
    }

    /** Whether the whole of a cell, or of a row's name, is this thing. Of a {@link #NOTE}, the start is enough. */
    public boolean names(String cellText) {
        return this == NOTE ? startsNote(CellText.clean(cellText)) : fits(cellText);
    }

    /** Whether one of its words or phrases occurs in a text of any length. */
    public boolean occursIn(String text) {
        return Phrases.of(text).has(name());
    }

    /** "Source: survey" is a note, and "Source Code", "Note 10" and "***" are names. */
    private static boolean startsNote(String text) {
        Phrases start = Phrases.of(text.substring(0, Math.min(text.length(), LONGEST)));
        if (start.size() < 2) {
            return false;
        }
        return FOOTNOTE_MARKS.indexOf(text.charAt(0)) >= 0
                || start.at(0, NOTE.name())
                        .filter(hit -> (start.size() >= FEWEST_WORDS_IN_NOTE && !hit.isWeak())
                                || text.substring(start.end(hit.to() - 1))
                                        .stripLeading()
                                        .startsWith(":"))
                        .isPresent();
    }
}
