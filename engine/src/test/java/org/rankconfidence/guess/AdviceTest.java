package org.rankconfidence.guess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rankconfidence.input.Tables.AUTOMATIC;
import static org.rankconfidence.input.Tables.assertWarns;
import static org.rankconfidence.input.Tables.intervals;
import static org.rankconfidence.input.Tables.table;
import static org.rankconfidence.input.Tables.untyped;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rankconfidence.Best;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputTable;
import org.rankconfidence.Layout;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.RankingException;
import org.rankconfidence.Warning;
import org.rankconfidence.Warning.Kind;
import org.rankconfidence.input.Panels;
import org.rankconfidence.input.Tables;

/**
 * A user starts from any layout and does what the messages say, taking the first offer that is true of the table. That
 * must end in the right result with nothing left to warn of.
 */
class AdviceTest {
    private static final Pattern OFFER = Pattern.compile("use --(layout|best) ([a-z-]+[a-z])|names with --(entity)");
    private static final Set<Kind> ABOUT_READING = EnumSet.of(
            Kind.WRONG_LAYOUT,
            Kind.ASSUMED_LAYOUT,
            Kind.WRONG_DIRECTION,
            Kind.ASSUMED_DIRECTION,
            Kind.UNNAMED_ENTITIES);

    private record Truth(String name, InputTable table, Layout layout, Best best, Panels panel) {
        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Truth> wideTables() {
        Panels panel = new Panels(12, 3);
        Panels many = new Panels(60, 4);
        String drinks = Panels.headed("@");
        IntFunction<String> guest = ranker -> "Guest" + (char) ('a' + ranker);
        return Stream.of(
                new Truth(
                        "ranks in rows",
                        panel.rows("Who|" + drinks, "p#|", Panels::rank),
                        Layout.RANKER_ROWS,
                        Best.LOWEST,
                        panel),
                new Truth(
                        "unnamed rows",
                        panel.rows(drinks, "", Panels::points),
                        Layout.RANKER_ROWS,
                        Best.HIGHEST,
                        panel),
                new Truth(
                        "respondents",
                        panel.rows("Respondent|" + drinks, "p#|", Panels::points),
                        Layout.RANKER_ROWS,
                        Best.HIGHEST,
                        panel),
                new Truth(
                        "many named rows",
                        many.rows("Name|" + drinks, "p#|", Panels::points),
                        Layout.RANKER_ROWS,
                        Best.HIGHEST,
                        many),
                new Truth(
                        "a team twice",
                        panel.rows("Team|" + drinks, "Sales|", Panels::rank),
                        Layout.RANKER_ROWS,
                        Best.LOWEST,
                        panel),
                new Truth(
                        "ranks in columns",
                        panel.columns("What", guest, Panels::rank),
                        Layout.RANKER_COLUMNS,
                        Best.LOWEST,
                        panel),
                new Truth(
                        "judges' points",
                        panel.columns("Drink", ranker -> "Judge " + ranker, Panels::points),
                        Layout.RANKER_COLUMNS,
                        Best.HIGHEST,
                        panel),
                new Truth(
                        "products",
                        panel.columns("Product", guest, Panels::points),
                        Layout.RANKER_COLUMNS,
                        Best.HIGHEST,
                        panel));
    }

    static Stream<Truth> otherTables() {
        Panels panel = new Panels(12, 3);
        return Stream.of(
                new Truth(
                        "long scores",
                        panel.ratings("Judge|Product|Score", Panels::points),
                        Layout.LONG,
                        Best.HIGHEST,
                        panel),
                new Truth(
                        "long values",
                        panel.ratings("Judge|Product|Value", Panels::points),
                        Layout.LONG,
                        Best.HIGHEST,
                        panel),
                new Truth(
                        "ranks called scores",
                        panel.ratings("Judge|Product|Score", Panels::rank),
                        Layout.LONG,
                        Best.LOWEST,
                        panel),
                new Truth("lists", panel.lists("Voter|Order", "v#|", ";"), Layout.LISTS, Best.LOWEST, panel),
                new Truth(
                        "places", panel.lists("Top|Next|Then|Later|Bottom", "", "|"), Layout.LISTS, Best.LOWEST, panel),
                new Truth(
                        "games",
                        panel.games(
                                "judge|home|away|home_score|away_score",
                                (won, two) -> String.join("|", two) + (won ? "|2|0" : "|1|3")),
                        Layout.HEAD_TO_HEAD,
                        Best.HIGHEST,
                        panel));
    }

    @ParameterizedTest
    @MethodSource({"wideTables", "otherTables"})
    void fromEveryLayout(Truth truth) {
        for (Layout start : Layout.values()) {
            follow(truth, truth.table(), AUTOMATIC.withLayout(start));
            follow(truth, untyped(truth.table()), AUTOMATIC.withLayout(start));
        }
    }

    @Test
    void whereNothingShowsTheWayRound() {
        Panels panel = new Panels(6, 5);
        InputTable rows = panel.rows("Who|" + Panels.headed("@"), "p#|", Panels::points);
        InputTable columns = panel.columns("What", ranker -> "Guest" + (char) ('a' + ranker), Panels::points);
        assertThat(messages(columns, AUTOMATIC).get(0)).contains("which way round");
        follow(new Truth("rows", rows, Layout.RANKER_ROWS, Best.HIGHEST, panel), rows, AUTOMATIC);
        follow(new Truth("columns", columns, Layout.RANKER_COLUMNS, Best.HIGHEST, panel), columns, AUTOMATIC);
    }

    @Test
    void directionIsNeverAssumedInSilence() {
        InputTable table = new Panels(9, 6).rows("Respondent|" + Panels.headed("@"), "#|", Panels::points);
        assertWarns(table, AUTOMATIC, Kind.ASSUMED_DIRECTION, "--best highest");
        assertWarns(table, AUTOMATIC.withLayout(Layout.RANKER_ROWS), Kind.ASSUMED_DIRECTION, "--best highest");
        InputTable mixed = table("Model|Accuracy|Time", "A|0.9|3.1", "B|0.8|2.2", "C|0.7|9.5");
        assertThat(Tables.summary(mixed, AUTOMATIC)).contains("highest is best for Accuracy; lowest is best for Time");
        assertWarns(mixed, DataOptions.defaults(), Kind.WRONG_DIRECTION, "\"Accuracy\"", "\"Time\"", "--columns");
    }

    private static void follow(Truth truth, InputTable table, DataOptions start) {
        DataOptions data = start;
        List<String> trail = new ArrayList<>(List.of("from " + start.layout()));
        for (List<String> messages = messages(table, data); !messages.isEmpty(); messages = messages(table, data)) {
            trail.add(messages.get(0));
            DataOptions next = obey(messages.get(0), truth, data);
            assertThat(next).as("%s", trail).isNotEqualTo(data);
            data = next;
        }
        assertThat(Panels.gives(table, data, truth.panel().meanRanks()))
                .as("%s", trail)
                .isTrue();
    }

    private static DataOptions obey(String message, Truth truth, DataOptions data) {

        for (Matcher offer = OFFER.matcher(message); offer.find(); ) {
            if (truth.layout().keyword().equals(offer.group(2))) {
                return data.withLayout(truth.layout());
            }
            if (Layout.AUTOMATIC.keyword().equals(offer.group(2))) {
                return data.withLayout(Layout.AUTOMATIC);
            }
            if (truth.best().keyword().equals(offer.group(2))) {
                return data.withBest(truth.best());
            }
            if (offer.group(3) != null && truth.layout() == Layout.RANKER_COLUMNS) {
                return data.withEntityColumn(truth.table().columns().get(0).name());
            }
        }
        if (message.contains("Pick one")) {
            return RankConfidence.proposals(truth.table(), data, Tables.TERMINAL).stream()
                    .filter(proposal -> proposal.reading().options().layout() == truth.layout()
                            && message.contains(proposal.title()))
                    .map(proposal -> data.withQuestion(proposal.title()))
                    .findFirst()
                    .orElse(data);
        }
        return data;
    }

    private static List<String> messages(InputTable table, DataOptions data) {
        try {
            return intervals(table, data).warnings().stream()
                    .filter(warning -> ABOUT_READING.contains(warning.kind()))
                    .map(Warning::message)
                    .toList();
        } catch (RankingException e) {
            return List.of(e.getMessage());
        }
    }
}
