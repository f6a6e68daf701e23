package org.rankconfidence.guess;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rankconfidence.Best;
import org.rankconfidence.DataOptions;
import org.rankconfidence.Evidence;
import org.rankconfidence.Layout;
import org.rankconfidence.Measure;
import org.rankconfidence.Reading;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.ListStyle;
import org.rankconfidence.table.ValueParser;

/**
 * A complete reading of a table: all that passes from guessing to reading.
 *
 * @param title as a user would say it
 * @param options the user's, with what the table showed of the stated confidence and the range
 * @param roles with the first of the groups
 * @param values the columns of values, of lists or of shown entities
 * @param counted what a count of rankers counts
 * @param sources who decided the layout and each role
 * @param doubts what was assumed
 */
public record Plan(
        String title,
        DataOptions options,
        Layout layout,
        Shape shape,
        Map<Setting, Column> roles,
        List<Column> groups,
        List<Values> values,
        Measure measure,
        Evidence.Counted counted,
        Direction direction,
        Habits habits,
        Map<Setting, Reading.Source> sources,
        List<Column> leftOut,
        List<Warning> doubts) {

    /**
     * One column of values.
     *
     * @param name of the entity or ranker that it stands for
     */
    public record Values(Column column, ValueParser parser, String name) {}

    /**
     * How this table writes what its layout holds.
     *
     * @param question the one that was taken from a form; or empty text
     * @param namesLikeBlanks entries of lists that are names, though they look like blanks
     * @param picksAreCodes whether a winner or a most liked entity is given by its side or position
     * @param rankersAreNamed whether the ranker column tells people apart, and is no mere label for the rows
     * @param entitiesLeftOut names in the entity column of a tally, a poll, a matrix or scores whose rows are skipped
     */
    public record Habits(
            String question,
            ListStyle listStyle,
            Set<String> namesLikeBlanks,
            boolean picksAreCodes,
            boolean rankersAreNamed,
            Set<String> entitiesLeftOut) {
        static final Habits USUAL = lists(ListStyle.SINGLE, Set.of());

        public Habits(String question, ListStyle style, Set<String> likeBlanks, boolean codes, boolean named) {
            this(question, style, likeBlanks, codes, named, Set.of());
        }

        static Habits lists(ListStyle style, Set<String> namesLikeBlanks) {
            return new Habits("", style, namesLikeBlanks, false, true, Set.of());
        }

        Habits asking(String text) {
            return new Habits(text, listStyle, namesLikeBlanks, picksAreCodes, rankersAreNamed, entitiesLeftOut);
        }

        Habits withPicksAsCodes(boolean codes) {
            return new Habits(question, listStyle, namesLikeBlanks, codes, rankersAreNamed, entitiesLeftOut);
        }

        Habits withRankersNamed(boolean named) {
            return new Habits(question, listStyle, namesLikeBlanks, picksAreCodes, named, entitiesLeftOut);
        }

        Habits without(Set<String> entities) {
            return new Habits(question, listStyle, namesLikeBlanks, picksAreCodes, rankersAreNamed, entities);
        }
    }

    /** A layout's name in the middle of a sentence. */
    public static String describe(Layout layout) {
        return layout == Layout.MAXDIFF ? layout.label() : layout.label().toLowerCase(Locale.ROOT);
    }

    public @Nullable Column column(Setting role) {
        return roles.get(role);
    }

    /** The column of a role that the layout cannot do without. */
    public Column required(Setting role) {
        return Objects.requireNonNull(roles.get(role));
    }

    public List<Column> valueColumns() {
        return values.stream().map(Values::column).toList();
    }

    public boolean highestIsBest() {
        return direction.best() == Best.HIGHEST;
    }
}
