package org.rankconfidence.input;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rankconfidence.Evidence;
import org.rankconfidence.Layout;
import org.rankconfidence.Setting;
import org.rankconfidence.guess.Direction;
import org.rankconfidence.guess.Plan;
import org.rankconfidence.guess.Shape;
import org.rankconfidence.table.AnswerWorths;
import org.rankconfidence.table.CellText;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Notation;
import org.rankconfidence.table.Profile;
import org.rankconfidence.table.Table;
import org.rankconfidence.table.ValueParser;

/** The answers of a table whose values are words, as far as its sample and its headers show them. */
final class AnswerWords {
    /** Enough to meet every answer, and few enough for a table of a million columns. */
    private static final int MOST_COLUMNS = 500;

    private static final int TOP_OF_NPS = 10;

    private final Table table;
    private final Plan plan;

    AnswerWords(Table table, Plan plan) {
        this.table = table;
        this.plan = plan;
    }

    /** From best to worst as far as that is known, and then by name. Empty where the values are numbers. */
    List<String> all() {
        if (plan.layout() == Layout.TALLY || !cellsAreWords()) {
            return ordered();
        }
        ValueParser parser = parser();
        return Stream.concat(
                        ordered().stream(),
                        texts().filter(text -> Double.isNaN(parser.ofText(text)) && !parser.isBlank(text)))
                .toList();
    }

    /** One for each step of the scale, from best to worst. */
    List<String> ordered() {
        Map<Double, String> answers = new TreeMap<>();
        if (plan.layout() == Layout.TALLY) {
            int sign = plan.direction().basis() == Direction.Basis.ORDER || plan.highestIsBest() ? -1 : 1;
            new TreeMap<>(counted()).forEach((answer, worth) -> answers.putIfAbsent(sign * worth, answer));
        } else if (cellsAreWords()) {
            ValueParser parser = parser();
            int sign = !parser.runsFromBest() && plan.highestIsBest() ? -1 : 1;
            Stream.concat(plan.options().scale().stream(), texts()).forEach(answer -> {
                double value = parser.ofText(CellText.clean(answer));
                if (!Double.isNaN(value)) {
                    answers.putIfAbsent(sign * value, answer);
                }
            });
        }
        return List.copyOf(answers.values());
    }

    /** The same, with what each counts for in an average where their scale has a step that nobody chose. */
    List<String> orderedWithWorths() {
        List<String> ordered = ordered();
        boolean tally = plan.layout() == Layout.TALLY;
        if (ordered.size() < 2 || (!tally && parser().notation().kind() != Notation.Kind.KNOWN_SCALE)) {
            return ordered;
        }
        Map<String, Double> worths = tally ? counted() : worthsOf(ordered);
        boolean gap = Math.abs(worths.getOrDefault(ordered.get(0), 0.0)
                        - worths.getOrDefault(ordered.get(ordered.size() - 1), 0.0))
                >= ordered.size();
        return gap
                ? ordered.stream()
                        .map(answer -> answer + " (" + CellText.show(worths.getOrDefault(answer, Double.NaN)) + ")")
                        .toList()
                : ordered;
    }

    private Map<String, Double> worthsOf(List<String> answers) {
        AnswerWorths scale =
                parser().worths(answers.stream().map(parser()::ofText).toList());
        return answers.stream()
                .collect(Collectors.toMap(answer -> answer, answer -> scale.of(parser().ofText(answer))));
    }

    /** Answers such as "Don't know", and absences such as "DNS", which are read as blank. */
    List<String> blanks() {
        if (plan.shape() instanceof Shape.Answers answers) {
            return answers.unanswered().stream().map(Column::shortName).toList();
        }
        if (!plan.layout().uses(Setting.SCALE) || plan.layout() == Layout.TALLY) {
            return List.of();
        }
        Stream<String> unanswered = cellsAreWords() ? texts().filter(parser().notation()::meansBlank) : Stream.empty();
        return Stream.concat(unanswered, profiles().flatMap(profile -> profile.absences().stream()))
                .toList();
    }

    /** Whether the values are whole numbers on a scale that is plainly from 0 to 10. */
    boolean suitNps() {
        if (plan.layout() == Layout.TALLY) {
            Collection<Double> worths = counted().values();
            return worths.contains(0.0) && Collections.max(worths) == TOP_OF_NPS;
        }
        if (!plan.layout().uses(Setting.SCALE) || plan.values().isEmpty() || !plan.highestIsBest()) {
            return false;
        }
        List<Profile> profiles = profiles().filter(Profile::hasValues).toList();
        double min = profiles.stream().mapToDouble(Profile::min).min().orElse(Double.NaN);
        double max = profiles.stream().mapToDouble(Profile::max).max().orElse(Double.NaN);
        boolean asked = Meaning.RECOMMEND.occursIn(plan.values().get(0).column().name());
        boolean opinions = plan.counted() != Evidence.Counted.VALUES;
        return profiles.stream().allMatch(profile -> profile.movesInSteps(1))
                && max >= TOP_OF_NPS - 1
                && max <= TOP_OF_NPS
                && (asked ? min >= 0 : opinions && min == 0 && max == TOP_OF_NPS);
    }

    /** The worth of each answer of a tally. */
    private Map<String, Double> counted() {
        Map<String, Double> worths = new HashMap<>();
        if (plan.shape() instanceof Shape.Answers answers) {
            for (int at = 0; at < answers.worths().size(); at++) {
                worths.put(plan.values().get(at).name(), answers.worths().get(at));
            }
        }
        return plan.shape() instanceof Shape.AnswerRows rows ? rows.worths() : worths;
    }

    private boolean cellsAreWords() {
        if (!plan.layout().uses(Setting.SCALE)
                || plan.layout() == Layout.TALLY
                || plan.values().isEmpty()) {
            return false;
        }
        ValueParser parser = parser();
        return parser.hasScale()
                || parser.notation().isWorded()
                || parser.notation().kind() == Notation.Kind.FLAG
                || table.profile(plan.values().get(0).column()).notation().kind() == Notation.Kind.TEXT;
    }

    private ValueParser parser() {
        return plan.values().get(0).parser();
    }

    private Stream<Profile> profiles() {
        return plan.values().stream().limit(MOST_COLUMNS).map(values -> table.profile(values.column()));
    }

    private Stream<String> texts() {
        return profiles()
                .flatMap(profile -> profile.texts().stream())
                .distinct()
                .sorted();
    }
}
