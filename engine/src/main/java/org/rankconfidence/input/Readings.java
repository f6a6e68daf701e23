package org.rankconfidence.input;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rankconfidence.Best;
import org.rankconfidence.Blanks;
import org.rankconfidence.DataOptions;
import org.rankconfidence.Layout;
import org.rankconfidence.Reading;
import org.rankconfidence.Repeats;
import org.rankconfidence.Setting;
import org.rankconfidence.guess.Direction;
import org.rankconfidence.guess.Guess;
import org.rankconfidence.guess.Plan;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.rankings.ScoreSheet;
import org.rankconfidence.table.CellText;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Notation;
import org.rankconfidence.table.Table;
import org.rankconfidence.table.ValueParser;
import org.rankconfidence.work.Words;

/** Says how a table was read, to programs and to people. */
final class Readings {
    private static final int MOST_NAMED = 4;
    private static final int LONGEST_NAME = 30;
    private static final int MOST_ANSWERS = 7;

    private final Table table;
    private final Plan plan;
    private final Direction direction;

    Readings(Guess guess, Direction direction) {
        this.table = guess.table();
        this.plan = guess.plan();
        this.direction = direction;
    }

    /** For example "6 entities, 24 rankers". */
    static String size(List<Group<Rankings>> rankings, List<Group<ScoreSheet>> scores) {
        Set<String> entities = new HashSet<>();
        scores.forEach(group -> group.data().scored().forEach(entry -> entities.add(entry.entity())));
        rankings.forEach(group -> entities.addAll(group.data().entities()));
        String size = Words.count(entities.size(), "entity", "entities");
        int groups = rankings.size() + scores.size();
        if (groups > 1) {
            return size + " in " + Words.number(groups) + " groups";
        }
        return rankings.isEmpty()
                ? size
                : size + ", " + Words.evidence(rankings.get(0).data().evidence());
    }

    Reading ofEmptyTable() {
        return new Reading(options(), plan.sources(), List.of(), "an empty table");
    }

    /** Takes the result of {@link #size}, or empty text. */
    Reading of(String size) {
        Map<Setting, Reading.Source> sources = new EnumMap<>(plan.sources());
        sources.put(Setting.BEST, direction.source());
        List<String> leftOut = plan.leftOut().stream()
                .filter(column ->
                        !column.name().isEmpty() || table.profile(column).filled() > 0)
                .map(Column::shortName)
                .toList();
        String question = plan.habits().question();
        String summary = Stream.of(
                        (size.isEmpty() ? "" : size + ", ")
                                + Plan.describe(plan.layout())
                                + roles()
                                + assumed(Setting.LAYOUT),
                        table.rows().headerRows() == 0 ? "" : table.rows().headerRows() + 1 + " header rows",
                        question.isEmpty() ? "" : "question " + Words.quote(question),
                        order(),
                        blanks(),
                        design(),
                        leftOut.isEmpty() ? "" : "left out: " + names(leftOut))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
        return new Reading(options(), sources, leftOut, summary.replaceAll("\\p{Cntrl}", " "));
    }

    private DataOptions options() {
        DataOptions options = plan.options().withLayout(plan.layout());
        for (Map.Entry<Setting, Column> role : plan.roles().entrySet()) {
            Column column = role.getValue();
            if (!options.column(role.getKey()).equals(Optional.of(column.header()))) {
                options = options.withColumn(role.getKey(), column.name());
            }
        }
        if (plan.layout().uses(Setting.COLUMNS) && !plan.roles().containsKey(Setting.VALUE)) {
            options = options.withColumns(
                    plan.valueColumns().stream().map(Column::name).toList());
        }
        boolean ordered = direction.basis() == Direction.Basis.ORDER && options.isChosen(Setting.BEST);
        return options.withNames(plan.options().names()).withBest(ordered ? options.best() : direction.best());
    }

    private String assumed(Setting setting) {
        return plan.sources().get(setting) == Reading.Source.ASSUMED ? ", assumed" : "";
    }

    private String roles() {
        List<String> values =
                plan.valueColumns().stream().map(Column::shortName).toList();
        return switch (plan.layout()) {
            case LONG ->
                " (" + name(Setting.RANKER) + " rates " + name(Setting.ENTITY) + " by "
                        + (values.size() > 1 ? "the mean of " : "") + names(values) + ")";
            case LISTS -> " (" + (values.size() > 1 ? values.size() + " columns" : names(values)) + ")";
            case SCORES -> " (" + names(values) + ")";
            case HEAD_TO_HEAD -> " (" + name(Setting.FIRST) + outcome(values) + ")";
            case MAXDIFF ->
                " (most liked in column "
                        + Words.quote(plan.required(Setting.MOST).shortName()) + ")";
            default -> "";
        };
    }

    private String outcome(List<String> scores) {
        if (plan.column(Setting.WINNER) == null && scores.isEmpty()) {
            return " beats " + name(Setting.SECOND);
        }
        return " against " + name(Setting.SECOND) + ", by " + (scores.isEmpty() ? name(Setting.WINNER) : names(scores));
    }

    private String order() {
        String best = (direction.best() == Best.HIGHEST ? "highest" : "lowest") + " is best";
        String ranks = plan.layout() == Layout.SCORES ? " (average ranks)" : " (ranks)";
        return switch (direction.basis()) {
            case ORDER -> plan.layout() == Layout.LISTS ? "first is best" : scale();
            case USER, CUSTOM -> best;
            case WORDS ->
                best + " (from " + Words.quote(direction.clues().get(0).words()) + ")";
            case DEFAULT -> best + (direction.ranks() ? ranks : " (assumed)");
        };
    }

    private String scale() {
        if (!plan.layout().uses(Setting.SCALE)) {
            return "";
        }
        ValueParser parser = plan.values().get(0).parser();
        Map<Double, String> answers = new TreeMap<>();
        Stream.concat(plan.options().scale().stream(), answers())
                .filter(answer -> !Double.isNaN(parser.ofText(CellText.clean(answer))))
                .forEach(answer -> answers.putIfAbsent(parser.ofText(CellText.clean(answer)), answer));
        List<String> ordered = List.copyOf(answers.values());
        return "best to worst: "
                + (ordered.size() > MOST_ANSWERS
                        ? ordered.get(0) + " \u2026 " + ordered.get(ordered.size() - 1)
                        : String.join(", ", ordered));
    }

    private String blanks() {
        List<String> parts = new ArrayList<>();
        if (!plan.values().isEmpty() && plan.values().get(0).parser().notation().isWorded()) {
            Notation notation = plan.values().get(0).parser().notation();
            List<String> unanswered = answers().filter(notation::meansBlank).toList();
            if (!unanswered.isEmpty()) {
                parts.add("read as blank: " + names(unanswered));
            }
        }
        if (plan.options().blanks() == Blanks.LAST) {
            parts.add("blanks are ranked last");
        }
        return String.join("; ", parts);
    }

    private Stream<String> answers() {
        return plan.valueColumns().stream()
                .flatMap(column -> table.profile(column).texts().stream())
                .distinct()
                .sorted();
    }

    private String design() {
        List<String> parts = new ArrayList<>();
        Map.of(Setting.COUNT, "counted by ", Setting.WEIGHT, "weighted by ", Setting.CLUSTER, "clustered by ")
                .entrySet()
                .stream()
                .filter(role -> plan.column(role.getKey()) != null)
                .sorted(Map.Entry.comparingByKey())
                .forEach(role -> parts.add(role.getValue() + name(role.getKey())));
        if (plan.options().repeats() == Repeats.MEAN) {
            parts.add("repeats are averaged");
        }
        return String.join(", ", parts);
    }

    private String name(Setting role) {
        return names(List.of(plan.required(role).shortName()));
    }

    private static String names(List<String> names) {
        int shown = names.size() == MOST_NAMED + 1 ? names.size() : Math.min(MOST_NAMED, names.size());
        return names.stream().limit(shown).map(Readings::cut).collect(Collectors.joining(", "))
                + (shown < names.size() ? " and " + Words.number(names.size() - shown) + " more" : "");
    }

    private static String cut(String name) {
        return name.codePointCount(0, name.length()) <= LONGEST_NAME
                ? name
                : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 1))
                                .strip() + "\u2026";
    }
}
