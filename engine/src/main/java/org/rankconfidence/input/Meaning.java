package org.rankconfidence.input;

import java.util.Locale;
import java.util.regex.Pattern;

/** What the name of a column or row suggests. Names are matched whole, so "Total Recall" is no total. */
enum Meaning {
    IDENTIFIER("(.+ )?(id|uuid)|id .+|(row|case|record|serial|response)( (no|nr|number))?|no|nr|number|#|index"
            + "|unnamed 0|rowid|userid"),
    RANKER("(ranker|respondent|rater|judge|voter|reviewer|user|participant|panell?ist|expert|assessor|annotator"
            + "|evaluator|critic|juror|customer|ballot|taster|from)"
            + "( (id|name|no|nr|number|code|country))?|response id"),
    ENTITY("(entity|item|product|candidate|option|alternative|player|team|brand|film|movie|model|contestant"
            + "|competitor|project|proposal|feature|supplier|vendor|sku|to)( (id|name|no|nr|number|code|country))?"),
    NAME("name|title|label|code"),
    /** What survey tools record about each response. */
    SURVEY_RECORD("timestamp|(start|end|completion|last modified) (time|date)|duration in seconds|e ?mail( address)?"),
    BACKGROUND("age|gender|sex|zip( code)?|post(al )?code|date|duration|progress|finished|phone|weight|comments?"
            + "|notes?"),
    PERIOD("year|month|quarter|season|wave|round"),
    SEGMENT("region|segment|group"),
    COUNT("count|n|ballots|votes|voters|respondents|frequency|freq|number of (ballots|votes|voters|respondents)"),
    SUMMARY("(grand |sub ?|row |column |overall |final )?(totals?|sum|average|avg|mean|median)"
            + "( (score|rank|rating|points))?|(overall|final) (rank|score)|overall"),
    LOW_IS_GOOD("rank|ranking|place|position"),
    HIGH_IS_GOOD("points|stars"),
    RATING("rating|score"),
    VALUE("value|answer|response|grade|result"),
    SCORE("score|estimate|(mean|average|avg)( .+)?|.+ mean"),
    STANDARD_ERROR("(.+ )?(standard error|std err(or)?|stderr|se|sem)|standard error .+"),
    DEVIATION("(.+ )?(standard deviation|std dev|stdev|stddev|std|sd|variance)( .+)?");

    private static final int LONGEST = 80;
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\p{N}#]+|(?<=\\p{Ll})(?=\\p{Lu})");

    private final Pattern pattern;

    Meaning(String pattern) {
        this.pattern = Pattern.compile(pattern);
    }

    /** Lower-case words with single spaces, so that "RespondentID" and "respondent_id" are the same. */
    static String words(String name) {
        return name.length() > LONGEST
                ? ""
                : WORD_BREAK.matcher(name).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    }

    /** Takes the result of {@link #words}. */
    boolean fits(String words) {
        return pattern.matcher(words).matches();
    }
}
