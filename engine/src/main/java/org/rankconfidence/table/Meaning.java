package org.rankconfidence.table;

import java.util.Locale;
import java.util.regex.Pattern;

/** What the name of a column or row suggests. Names are matched whole, so "Total Recall" is no total. */
public enum Meaning {
    IDENTIFIER("(.+ )?(id|uuid)|id \\D.*|(row|case|record|serial|response)( (no|nr|number))?|no|nr|number|#|index"
            + "|unnamed 0|rowid|userid|respid|caseid|s no|sl no|sr no"),
    RANKER(
            "ranker|respondent|rater|judge|voter|reviewer|user|participant|panell?ist|expert|assessor|annotator"
                    + "|evaluator|critic|juror|customer|ballot|taster|from|response(?= id)",
            "worker|observer|subject|resp|sys resp|consumer|grader|scorer|teilnehmer|befragter"
                    + "|richter|répondant|juge|juez"
                    + "|jurado|encuestado|participante|avaliador|responden"),
    /** What ranks the entities where no person does. Only a column of names is taken for one. */
    TRIAL("(data ?set|benchmark|task|test|problem|instance|metric|criterion|criteria|race|event|match|game|fold|run"
            + "|trial|query|topic)( (id|name|no|nr|number|code))?"),
    ENTITY(
            "entity|item|product|candidate|option|alternative|player|team|brand|film|movie|model|contestant"
                    + "|competitor|project|proposal|feature|supplier|vendor|sku|to",
            "sample|entry|method|algorithm|system|classifier|skater|athlete|driver|rider|wine|beer|song|book|applicant"
                    + "|submission|attribute|statement|concept|alt|produkt|produit|producto|produto|kandidat|candidat"
                    + "|candidato|modell|modèle|modelo|équipe|equipo|diver|gymnast|dancer|swimmer|runner"),
    NAME("name|title|label|code|nom|nombre|nome|naam|nama|(first|last|full|your) name"),
    /** What survey tools record about each response. */
    SURVEY_RECORD("timestamp|(start|end|completion|last modified|recorded|submit) ?(time|date)( utc)?"
            + "|duration in seconds|e ?mail( address)?|ip ?(address|addr)|location (latitude|longitude)"
            + "|collector id|custom data( 0)?|recipient .+|external (data )?reference|distribution channel"
            + "|user language|response type|last ?page|start ?language|date ?stamp|date (submitted|started)"
            + "|submitted at|submission time|zeitstempel|horodateur|marca temporal|carimbo de data hora|tijdstempel"),
    BACKGROUND("age|gender|sex|zip( code)?|post(al )?code|date|duration|progress|finished|phone|comments?|notes?"
            + "|rlh|root likelihood( rlh)?|fit statistic( rlh)?"),
    WEIGHT("((final|survey|sample|sampling|design|case|person|respondent|post ?strat\\w*|raked?|pop) ?)?"
            + "(weights?|wts?|wgts?|wght|pweight|pwgt|gewicht(ung)?|poids|pondération|peso|ponderador)"
            + "( ?(final|var|factor|trim\\w*|raked?|pop|all|adj\\w*|norm\\w*|w?0))*|(wt|wgt) .+|.+ (wt|wgt)"),
    PERIOD("year|month|quarter|season|wave|round"),
    SEGMENT("region|segment|group"),
    COUNT("count|n|ballots|votes|voters|respondents|frequency|freq|number of (ballots|votes|voters|respondents)"),
    SUMMARY("(grand |sub ?|row |column |overall |final )?(totals?|sum|average|avg|mean|median)"
            + "( (score|rank|rating|points))?|(overall|final) (rank|score)|overall"
            + "|summe|gesamt|durchschnitt|mittelwert|moyenne|promedio"),
    LOW_IS_GOOD("rank|ranking|place|position|rnk|rang|platz"),
    HIGH_IS_GOOD("points|stars|punkte|puntos|pontos"),
    RATING("rating|score"),
    VALUE("value|answer|response|grade|result"),
    SCORE("score|estimate|(mean|average|avg)( .+)?|.+ mean"),
    STANDARD_ERROR("(.+ )?(standard error|std err(or)?|stderr|se|s e|sem|standardfehler)|standard error .+"),
    DEVIATION("(.+ )?(standard deviation|std dev|stdev|stddev|std|sd|variance)( .+)?"),
    /** Other ways to say how sure a score is. */
    MARGIN("(.+ )?(moe|margin of error|ci|confidence interval|lower|upper)( .+)?"),
    WINNER("((match|game) )?(winner|winning|won|w|preferred|chosen|gewinner|sieger|gagnant|ganador|vencedor)"
            + "( ?(tie|team|player|item|model|option|side))?( ?(name|id))?"),
    LOSER("(loser|losing|lost|l|rejected|verlierer|perdant|perdedor)"
            + "( ?(tie|team|player|item|model|option))?( ?(name|id))?"),
    /** Another name for the column that says who won. */
    OUTCOME("(.+ )?(result|outcome|choice|preference|vote|verdict|selected|chosen|preferred|wins?"
            + "|won|decision|label|better)|ftr|res"),
    MOST("(.+ )?(best|most|favou?rite|beste[ns]?|wichtigsten|meilleur|mejor|melhor)( \\w+)?"),
    LEAST("(.+ )?(worst|worse|least|schlechteste[ns]?|unwichtigsten|pire|peor|pior)( \\w+)?"),
    TASK("(choice )?(task|set|block|screen|question|ques|trial|tuple|round|card)( ?(id|no|nr|num|number))?");

    private static final int LONGEST = 80;
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\p{N}#]+|(?<=\\p{Ll})(?=\\p{Lu})");

    private final Pattern pattern;
    private final Pattern plain;

    Meaning(String pattern) {
        this.pattern = Pattern.compile(pattern);
        this.plain = this.pattern;
    }

    /** Takes nouns that leave little doubt, and nouns that count only where the values agree. */
    Meaning(String plainNouns, String otherNouns) {
        this.pattern = Pattern.compile(
                "(" + plainNouns + "|" + otherNouns + ")( ?(id|name|no|nr|num|number|code|country|title))?");
        this.plain = Pattern.compile("(" + plainNouns + ")( (id|name|no|nr|number|code|country))?");
    }

    /** Whether the name is enough without a look at the values. */
    public boolean plainlyFits(String words) {
        return plain.matcher(words).matches();
    }

    /** Lower-case words with single spaces, so that "RespondentID" and "respondent_id" are the same. */
    public static String words(String name) {
        return name.length() > LONGEST ? "" : wordsOfAnyLength(name);
    }

    static String wordsOfAnyLength(String text) {
        return WORD_BREAK.matcher(text).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    }

    /** Takes the result of {@link #words}. */
    public boolean fits(String words) {
        return pattern.matcher(words).matches();
    }
}
