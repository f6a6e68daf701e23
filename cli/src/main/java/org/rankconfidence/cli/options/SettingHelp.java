package org.rankconfidence.cli.options;

import org.rankconfidence.Setting;

/** What {@code --help} says of each setting. Picocli takes the text as a format, so a percent sign is doubled. */
final class SettingHelp {
    private static final String LAYOUTS = """
            What one row of the file is:
            automatic       guessed from the table (default)
            ranker-columns  an entity; a column per ranker
            ranker-rows     a ranker; a column per entity
            long            a ranker, an entity and a value
            lists           a ranker's entities from best to worst
            ratings         one review, answer or amount for an entity
            tally           an entity's answer counts or successes
            choices         a respondent's picks, or an entity's votes
            scores          an entity, its score and its uncertainty
            head-to-head    two entities, and the winner or the scores
            maxdiff         a task, with its most and least liked""";

    private static final String CRITERIA = """
            What to rank by (default: what suits the table):
            cpdp      average position
            ctpdp     head-to-head wins
            strength  wins, allowing for whom each entity met
            mean      average value, or share
            top-box   share of the best answer
            top-two   share of the best two answers
            nps       Net Promoter Score, on answers from 0 to 10""";

    private SettingHelp() {}

    static String of(Setting setting) {
        return setting.kind() == Setting.Kind.COLUMN ? ofColumn(setting) : ofOther(setting);
    }

    private static String ofOther(Setting setting) {
        return switch (setting) {
            case QUESTION -> "What to rank: a line of \"rankci questions\", a part of one, or a question's code.";
            case ALL_QUESTIONS -> "Rank every question of a survey, or every measure, each on its own.";
            case CRITERION -> CRITERIA;
            case TIES ->
                "How a tie counts: half a loss for each (half, the default), or a loss for both, as in the "
                        + "paper's script (published).";
            case METHOD ->
                "How the ranges are found: worst-best, the paper's method (default), or pairwise, which is "
                        + "safer with few rankers.";
            case CONFIDENCE -> "How sure the result is, between 0 and 1 (default: 0.95).";
            case TOP_K -> "How many leading places the Top k column asks about (default: 3).";
            case DETAILS -> "Add the columns Average and Letters.";
            case BASELINE -> "The group that the others are compared with (default: the first by name).";
            case LAYOUT -> LAYOUTS;
            case COLUMNS ->
                "The columns that hold the values or lists: names, or patterns such as \"Q2_*\". By "
                        + "default, all suitable columns with no other role. May be repeated.";
            case BEST ->
                "Which numbers are good: lowest, as with ranks and times; highest, as with points and stars; "
                        + "or automatic, from the table's own words. The default is automatic, but lowest once "
                        + "--layout names ranker-columns, ranker-rows, long or scores.";
            case REVERSE -> "The rankers, such as a scorecard's measures, whose best end is the other one.";
            case BLANKS ->
                "What a blank means: skip, for not rated (default), or last, for behind everything that "
                        + "the ranker placed, as on a top-three ballot.";
            case SCALE -> "Text answers from best to worst, such as \"Good|Fair|Poor\".";
            case NOT_RATED -> "A value that means blank, such as 0 or \"No opinion\". May be repeated.";
            case LAST -> "A value that means behind all others, such as DNF. May be repeated.";
            case NAMES ->
                "Where the headers name the entities: short drops the words that they all share, such as "
                        + "the question (default); full keeps them (default with --layout ranker-rows).";
            case REPEATS -> "Where one ranker gives one entity several values: refuse (default), or take their mean.";
            case MIN_RANKERS -> "An entity with fewer rankers or ratings than this gets no rank (default: 1).";
            case PERIODS ->
                "Whether the rankers are periods in time, such as months: automatic, from their names "
                        + "(default); yes, in the table's order; or no.";
            case ADVANTAGE -> "Head-to-head: allow for an advantage of the first side, such as the home team.";
            case STATED_CONFIDENCE ->
                "Scores: the level of the table's margins or bounds (default: as their header " + "says, or 0.95).";
            case RANGE -> "Scores with only a count: the ends of the scale, such as 1,5.";
            default -> setting.label();
        };
    }

    private static String ofColumn(Setting setting) {
        return switch (setting) {
            case ENTITY -> "The column that names the things being ranked.";
            case RANKER -> "The column that names who ranks them.";
            case VALUE -> "The column of values (long, ratings) or of scores (scores).";
            case GROUP ->
                "The column of groups, such as years or regions. Each gets a ranking of its own. May be "
                        + "repeated, except in compare.";
            case COUNT ->
                "The column that says how many people a row stands for. A ballot with a count of 12 is 12 "
                        + "times the evidence.";
            case WEIGHT ->
                "The column of survey weights, or a scorecard's row of weights. A weight of 2 is twice the "
                        + "say of 1, but still one person's evidence.";
            case CLUSTER ->
                "The column that says which rankers belong together and may think alike. 200 jurors in "
                        + "40 juries are then 40 independent voices, not 200.";
            case SUCCESSES -> "Tally: how many trials succeeded, such as conversions, or their rate.";
            case TRIALS -> "Tally: how many trials there were, such as visitors, or the base of percentages.";
            case STANDARD_ERROR -> "Scores: the standard errors.";
            case DEVIATION -> "Scores: the standard deviations, which need --count.";
            case MARGIN -> "Scores: the margins of error.";
            case LOW -> "Scores: the lower bounds.";
            case HIGH -> "Scores: the upper bounds.";
            case FIRST -> "Head-to-head: one side, such as the home team. With neither a winner nor scores, it won.";
            case SECOND -> "Head-to-head: the other side.";
            case WINNER -> "Head-to-head: who won, by a name, left or right, first or second, 1 or 2, or tie.";
            case FIRST_SCORE -> "Head-to-head: the first side's score.";
            case SECOND_SCORE -> "Head-to-head: the second side's score.";
            case FIRST_WINS -> "Head-to-head: how many games the first side won.";
            case SECOND_WINS -> "Head-to-head: how many games the second side won.";
            case DRAWS -> "Head-to-head: how many games were drawn.";
            case MOST -> "MaxDiff: names the most liked entity, or marks it with a 1.";
            case LEAST -> "MaxDiff: the same for the least liked entity.";
            case TASK -> "MaxDiff with a row for each shown entity: tells a respondent's tasks apart.";
            default -> setting.label();
        };
    }
}
