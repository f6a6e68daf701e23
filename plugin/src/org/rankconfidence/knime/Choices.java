package org.rankconfidence.knime;

import org.knime.node.parameters.widget.choices.Label;

/** The dialog's choices, with their help. A constant has the name and the label of its twin in the engine. */
final class Choices {
    private Choices() {}

    static <E extends Enum<E>> E twin(Enum<?> choice, Class<E> type) {
        return Enum.valueOf(type, choice.name());
    }

    enum BestChoice {
        @Label(value = "Automatic", description = """
                Ranks are best at 1. Other numbers take their direction from the table's own words, such as "Score",
                "Time" or "5 = excellent". If nothing shows it, the node warns you or asks.""")
        AUTOMATIC,

        @Label(value = "Lowest", description = "As with ranks, times and prices: 1 beats 2.")
        LOWEST,

        @Label(value = "Highest", description = "As with points and stars: 5 beats 4.")
        HIGHEST
    }

    enum BlanksChoice {
        @Label(value = "Not rated", description = """
                The ranker says nothing about that entity, for example because they do not know it.""")
        SKIP,

        @Label(value = "Ranked last", description = """
                The ranker put that entity behind all those that they placed. Choose this for "name your top three"
                questions, and wherever people leave out what they dislike.""")
        LAST
    }

    enum RepeatsChoice {
        @Label(value = "Refuse", description = """
                Stop with an error, because the table may hold several rankings, such as one for each year.""")
        REFUSE,

        @Label(value = "Take the mean", description = "As where a judge gave a mark for each of several criteria.")
        MEAN
    }

    enum NamesChoice {
        @Label(value = "Short", description = """
                Drops the words that all headers share: "How good is it? [Tea]" becomes "Tea".""")
        SHORT,

        @Label(value = "Full", description = "Keeps the headers as they are.")
        FULL
    }

    enum CriterionChoice {
        /** No twin: the engine chooses where no criterion is set. */
        @Label(value = "Automatic", description = """
                Average value for reviews, counts and picks; strength for head-to-head results; and otherwise average
                position.""")
        AUTOMATIC,

        @Label(value = "Average position (CPDP)", description = """
                The place that an entity gets on average. A score of 1.5 means that it is typically first or second.
                Choose this where nearly every two entities were compared.""")
        CPDP,

        @Label(value = "Head-to-head wins (CTPDP)", description = """
                One plus the number of entities that most rankers prefer to this one. A narrow majority counts as
                much as a landslide.""")
        CTPDP,

        @Label(value = "Strength (Bradley–Terry)", description = """
                The place that an entity would get on average if everyone met everyone, as a chess rating predicts it.
                Choose this where many pairs never met. It assumes that one strength for each entity explains the
                results, so it cannot show that A beats B, B beats C and C beats A.""")
        STRENGTH,

        @Label(value = "Average value", description = """
                The mean of an entity's own values, such as 4.3 stars or a rate of 0.021. The size of the gaps
                counts.""")
        MEAN,

        @Label(value = "Share of best answers (top box)", description = """
                The share of an entity's values that are the best answer of the scale, such as five stars.""")
        TOP_BOX,

        @Label(value = "Share of best two answers (top two)", description = """
                The share that are one of the best two answers, such as "Satisfied" or "Very satisfied".""")
        TOP_TWO,

        @Label(value = "Net Promoter Score (NPS)", description = """
                For answers from 0 to 10: the percentage of 9 and 10, less the percentage of 0 to 6.""")
        NPS
    }

    enum PeriodsChoice {
        @Label(value = "Automatic", description = """
                They are where their names are evenly spaced dates, weeks, months, quarters or years.""")
        AUTOMATIC,

        @Label(value = "Yes", description = "They are periods, in the table's order, whatever their names.")
        YES,

        @Label(value = "No", description = "They count as independent, which switches the correction off.")
        NO
    }

    /** This one has no twin: the engine takes an empty scale to mean one that it knows. */
    enum ScaleChoice {
        @Label(value = "Automatic", description = """
                The node knows answers such as "1st choice" or "5 - Great", and the common scales of agreement and
                satisfaction in seven languages. It stops on any others.""")
        AUTOMATIC,

        @Label(value = "As listed, best first", description = "Lists the table's answers, for you to put in order.")
        LISTED
    }

    enum TiesChoice {
        @Label(value = "Count half", description = """
                A tie is half a win for each. So is a pair that nobody compared, which also widens their
                intervals.""")
        HALF,

        @Label(value = "As published", description = """
                As in the paper's script: a tie is a loss for both, and a pair that nobody compared is ignored. Use
                it only to reproduce published figures.""")
        PUBLISHED
    }

    enum MethodChoice {
        @Label(value = "Worst-Best", description = """
                The paper's method. With few rankers, many blanks or close head-to-heads, its intervals can miss more
                often than the confidence says. The node warns when it sees signs of that.""")
        WORST_BEST,

        @Label(value = "Pairwise differences", description = """
                Tests every pair of entities for which one is ahead. Its intervals are wider with a handful of
                rankers, where little can be known, and usually narrower with many. In a table of scores, it needs
                each score to come from a sample of its own.""")
        PAIRWISE
    }

    /** This one has no twin: the engine takes an empty list of columns to mean all suitable ones. */
    enum ColumnsChoice {
        @Label(value = "All suitable", description = """
                Every column that holds judgements and has no other role, including columns that are added later.
                The node warns of a doubtful column.""")
        ALL_SUITABLE,

        @Label(value = "Chosen", description = "Exactly the columns that you choose.")
        CHOSEN
    }
}
