package org.rankconfidence.input;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rankconfidence.Best;
import org.rankconfidence.Blanks;
import org.rankconfidence.Criterion;
import org.rankconfidence.DataOptions;
import org.rankconfidence.Layout;
import org.rankconfidence.Measure;
import org.rankconfidence.RankOptions;
import org.rankconfidence.Reading;
import org.rankconfidence.Repeats;
import org.rankconfidence.Setting;
import org.rankconfidence.Wording;
import org.rankconfidence.guess.Direction;
import org.rankconfidence.guess.Guess;
import org.rankconfidence.guess.Plan;
import org.rankconfidence.guess.Shape;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Table;
import org.rankconfidence.work.Words;

/** Says how a table was read, to programs and to people. */
final class Readings {
    private static final int MOST_NAMED = 4;
    private static final int MOST_MEASURES_NAMED = 12;
    private static final int LONGEST_NAME = 30;
    private static final int MOST_ANSWERS = 7;

    private final Table table;
    private final Plan plan;
    private final Direction direction;
    private final List<String> alternatives;
    private final Wording wording;
    private final AnswerWords answers;

    Readings(Guess guess, Plan plan, Direction direction, Wording wording) {
        this.table = guess.table();
        this.plan = plan;
        this.direction = direction;
        this.alternatives = guess.alternatives();
        this.wording = wording;
        this.answers = new AnswerWords(table, plan);
    }

    /** The criterion that will be in effect for a plan. */
    static Criterion criterion(RankOptions ranking, Plan plan) {
        DataOptions options = plan.options().withLayout(plan.layout());
        return ranking.criterionFor(
                new Reading(options, Map.of(), List.of(), "", plan.measure(), List.of(), List.of(), Map.of()));
    }

    /** For all of a table's questions, whose layouts may differ. Takes the user's own options. */
    static Reading ofAll(DataOptions options, List<String> titles, List<Reading> parts) {
        List<String> leftOut = new ArrayList<>(parts.get(0).leftOut());
        parts.forEach(part -> leftOut.retainAll(new HashSet<>(part.leftOut())));
        Measure first = parts.get(0).measure();
        boolean alike = parts.stream()
                .map(Reading::measure)
                .allMatch(measure ->
                        measure.kind() == first.kind() && measure.sign().equals(first.sign()));
        String summary = line(Stream.of(
                Words.count(titles.size(), "question", "questions") + ", each ranked alone: " + names(titles),
                leftOut.isEmpty() ? "" : "left out: " + names(leftOut)));
        Measure measure = alike ? new Measure(first.kind(), "", first.sign()) : new Measure(Measure.Kind.MIXED, "", "");
        return new Reading(options, Map.of(), leftOut, summary, measure, List.of(), List.of(), Map.of());
    }

    Reading ofEmptyTable() {
        return new Reading(options(), plan.sources(), List.of(), "an empty table");
    }

    Reading of(Findings findings) {
        Map<Setting, Reading.Source> sources = new EnumMap<>(Setting.class);
        sources.putAll(plan.sources());
        sources.put(Setting.BEST, direction.source());
        List<String> leftOut = plan.leftOut().stream()
                .filter(column ->
                        !column.name().isEmpty() || table.profile(column).filled() > 0)
                .map(Column::shortName)
                .toList();
        String question = plan.habits().question();
        String summary = line(Stream.of(
                (findings.size().isEmpty() ? "" : findings.size() + ", ")
                        + LayoutWords.of(plan)
                        + (plan.sources().get(Setting.LAYOUT) == Reading.Source.ASSUMED ? ", assumed" : ""),
                table.rows().headerRows() == 0 ? "" : table.rows().headerRows() + 1 + " header rows",
                question.isEmpty() ? "" : "question " + Words.quote(question),
                order(),
                blanks(findings),
                design(),
                String.join("; ", findings.remarks()),
                offerOfNps(findings),
                leftOut.isEmpty() || plan.options().allQuestions() ? "" : "left out: " + names(leftOut)));
        return new Reading(options(), sources, leftOut, summary, measure(), alternatives, answers.all(), directions());
    }

    private static String line(Stream<String> parts) {
        return parts.filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "))
                .replaceAll("\\p{Cntrl}", " ");
    }

    /** Rankers that differ in direction measure unlike things. */
    private Measure measure() {
        return reversed().isEmpty() ? plan.measure() : new Measure(Measure.Kind.MIXED, "", "");
    }

    private DataOptions options() {
        DataOptions options = plan.options().withLayout(plan.layout());
        for (Map.Entry<Setting, Column> role : plan.roles().entrySet()) {
            Column column = role.getValue();
            if (role.getKey() != Setting.GROUP && !options.column(role.getKey()).equals(Optional.of(column.header()))) {
                options = options.withColumn(role.getKey(), column.name());
            }
        }
        List<String> given = options.groupColumns();
        if (!plan.groups().isEmpty()) {
            options = options.withGroupColumns(plan.groups().stream()
                    .map(column -> given.contains(column.header()) ? column.header() : column.name())
                    .toList());
        }
        Shape shape = plan.shape();
        if (options.allQuestions()
                || shape instanceof Shape.AnswerRows
                || shape instanceof Shape.TasksAcross
                || shape instanceof Shape.MarksAcross) {
            options = options.withAllQuestions(false).withQuestion(plan.title());
        } else if (plan.layout().uses(Setting.COLUMNS)
                && !plan.values().stream().allMatch(values -> plan.roles().containsValue(values.column()))) {
            options = options.withColumns(
                    plan.values().stream().map(values -> values.column().name()).toList());
        }
        boolean ordered = direction.basis() == Direction.Basis.ORDER && options.isChosen(Setting.BEST);
        return options.withNames(plan.options().names()).withBest(ordered ? options.best() : direction.best());
    }

    private Set<String> reversed() {
        return plan.shape() instanceof Shape.Sheet sheet ? sheet.reversed() : Set.of();
    }

    private Map<String, Best> directions() {
        return direction.measures();
    }

    private String order() {
        if (!directions().isEmpty()) {
            return Stream.of(Best.HIGHEST, Best.LOWEST, Best.AUTOMATIC)
                    .map(this::measuresWith)
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining("; "));
        }
        String best = (direction.best() == Best.HIGHEST ? "highest" : "lowest") + " is best";
        String ranks = plan.layout() == Layout.SCORES ? " (average ranks)" : " (ranks)";
        String order =
                switch (direction.basis()) {
                    case ORDER -> plan.layout() == Layout.LISTS ? "first is best" : scale();
                    case USER, CUSTOM -> best;
                    case WORDS ->
                        best + " (from " + Words.quote(direction.clues().get(0).words()) + ")";
                    case DEFAULT -> best + (direction.ranks() ? ranks : " (assumed)");
                };
        return reversed().isEmpty()
                ? order
                : order + ", but the other way round for "
                        + names(List.copyOf(new TreeSet<>(reversed())), MOST_MEASURES_NAMED);
    }

    private String measuresWith(Best end) {
        List<String> measures = directions().entrySet().stream()
                .filter(measure -> measure.getValue() == end)
                .map(Map.Entry::getKey)
                .toList();
        String start = end == Best.AUTOMATIC
                ? "the best end is not known"
                : (end == Best.HIGHEST ? "highest" : "lowest") + " is best";
        return measures.isEmpty() ? "" : start + " for " + names(measures, MOST_MEASURES_NAMED);
    }

    private String scale() {
        List<String> ordered = answers.orderedWithWorths();
        if (ordered.isEmpty()) {
            return "";
        }
        return "best to worst: "
                + (ordered.size() > MOST_ANSWERS
                        ? ordered.get(0) + " \u2026 " + ordered.get(ordered.size() - 1)
                        : String.join(", ", ordered));
    }

    private String blanks(Findings findings) {
        List<String> unanswered = Stream.concat(answers.blanks().stream(), findings.absences().stream())
                .distinct()
                .sorted()
                .toList();
        return line(Stream.of(
                unanswered.isEmpty() ? "" : "read as blank: " + names(unanswered),
                plan.options().blanks() == Blanks.LAST ? "blanks are ranked last" : ""));
    }

    private String design() {
        List<String> parts = new ArrayList<>();
        if (!(plan.shape() instanceof Shape.Votes)) {
            role(Setting.COUNT, "counted by ").ifPresent(parts::add);
        }
        role(Setting.WEIGHT, "weighted by ").ifPresent(parts::add);
        if (plan.shape() instanceof Shape.Sheet sheet && !sheet.weightRow().isEmpty()) {
            parts.add("weighted by row " + cut(sheet.weightRow()));
        }
        role(Setting.CLUSTER, "clustered by ").ifPresent(parts::add);
        if (plan.options().repeats() == Repeats.MEAN) {
            parts.add("repeats are averaged");
        }
        return String.join(", ", parts);
    }

    private Optional<String> role(Setting role, String words) {
        return Optional.ofNullable(plan.column(role)).map(column -> words + cut(column.shortName()));
    }

    private String offerOfNps(Findings findings) {
        Criterion criterion = findings.criterion().orElseGet(() -> criterion(RankOptions.defaults(), plan));
        return criterion == Criterion.MEAN && answers.suitNps()
                ? "for the Net Promoter Score, " + wording.choose(Criterion.NPS)
                : "";
    }

    static String names(List<String> names) {
        return names(names, MOST_NAMED);
    }

    private static String names(List<String> names, int most) {
        int shown = names.size() == most + 1 ? names.size() : Math.min(most, names.size());
        return names.stream().limit(shown).map(Readings::cut).collect(Collectors.joining(", "))
                + (shown < names.size() ? " and " + Words.number(names.size() - shown) + " more" : "");
    }

    static String cut(String name) {
        if (name.codePointCount(0, name.length()) <= LONGEST_NAME) {
            return name;
        }
        int end = name.offsetByCodePoints(0, LONGEST_NAME - 1);
        int space = name.lastIndexOf(' ', end);
        return name.substring(0, 3 * space >= 2 * end ? space : end).strip() + "\u2026";
    }
}
