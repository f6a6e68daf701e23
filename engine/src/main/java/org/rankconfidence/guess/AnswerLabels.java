package org.rankconfidence.guess;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.rankconfidence.Best;
import org.rankconfidence.Measure;
import org.rankconfidence.table.AnswerWorths;
import org.rankconfidence.table.CellText;
import org.rankconfidence.table.Flag;
import org.rankconfidence.table.KnownAnswer;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.table.Notation;
import org.rankconfidence.table.Praise;
import org.rankconfidence.table.ValueParser;
import org.rankconfidence.table.WordedNumber;
import org.rankconfidence.work.SharedWords;

/**
 * Labels that name the answers of one scale, such as "1 star" to "5 stars", among others that do not.
 *
 * @param worths by label, in the labels' order
 * @param clue which end is best, where the answers say so
 * @param bare whether they are plain numbers, which could as well number judges
 */
record AnswerLabels(Map<String, Double> worths, Measure.Kind kind, Optional<Praise.Clue> clue, boolean bare) {
    private static final int MOST_POINTS = 11;

    static Optional<AnswerLabels> among(List<String> labels, ValueParser parser) {
        List<String> items = SharedWords.shorten(labels);
        Map<String, String> texts = new LinkedHashMap<>();
        IntStream.range(0, labels.size())
                .forEach(at ->
                        texts.put(labels.get(at), CellText.clean(items.get(at).replaceAll("\\(?%\\)?|\\(n\\)", ""))));
        return parser.hasScale()
                ? onScale(texts, parser)
                : byMeaning(
                                labels,
                                Measure.Kind.NET_PROMOTER,
                                Map.of(Meaning.PROMOTERS, 100.0, Meaning.PASSIVES, 0.0, Meaning.DETRACTORS, -100.0))
                        .or(() -> numbered(texts))
                        .or(() -> known(texts, parser))
                        .or(() -> yesAndNo(texts))
                        .or(() -> byMeaning(
                                labels,
                                Measure.Kind.SHARE,
                                Map.of(Meaning.WINS, 1.0, Meaning.DRAWS, 0.5, Meaning.LOSSES, 0.0)))
                        .or(() ->
                                byMeaning(labels, Measure.Kind.SHARE, Map.of(Meaning.WINS, 1.0, Meaning.LOSSES, 0.0)));
    }

    private static Optional<AnswerLabels> byMeaning(
            List<String> labels, Measure.Kind kind, Map<Meaning, Double> meanings) {
        Map<String, Double> worths = new LinkedHashMap<>();
        labels.forEach(label -> meanings.forEach((meaning, worth) -> {
            if (kind == Measure.Kind.NET_PROMOTER ? meaning.occursIn(label) : meaning.names(label)) {
                worths.put(label, worth);
            }
        }));
        return worths.size() == meanings.size() ? of(worths, kind, highest(worths), false) : Optional.empty();
    }

    /** "1 star", "5 - Great", "2nd", or a plain 0 to 10. */
    private static Optional<AnswerLabels> numbered(Map<String, String> texts) {
        Map<String, Double> worths = new LinkedHashMap<>();
        texts.forEach((label, text) -> {
            double number = WordedNumber.of(text)
                    .filter(worded -> !KnownAnswer.meansNoAnswer(worded.label()))
                    .map(worded -> (double) worded.value())
                    .orElseGet(() -> CellText.number(text));
            Matcher stars = Pattern.compile("\\d+").matcher(label);
            number = Meaning.STARS.occursIn(label)
                            && stars.find()
                            && stars.group().length() <= 2
                    ? Integer.parseInt(stars.group())
                    : number;
            if (Math.abs(number) <= MOST_POINTS) {
                worths.put(label, number);
            }
        });
        boolean stars = worths.keySet().stream().anyMatch(Meaning.STARS::occursIn);
        Optional<Praise.Clue> clue = stars
                ? highest(worths)
                : Praise.ofAnswers(worths.keySet().stream().map(texts::get).toList());
        boolean places = clue.filter(found -> found.best() == Best.LOWEST).isPresent()
                && worths.keySet().stream()
                        .flatMap(label -> WordedNumber.of(texts.getOrDefault(label, label)).stream())
                        .anyMatch(WordedNumber::place);
        boolean bare = worths.keySet().stream().allMatch(label -> !Double.isNaN(CellText.number(label)));
        return worths.size() >= (stars ? 2 : 3) && (clue.isPresent() || bare)
                ? of(worths, stars ? Measure.Kind.STARS : places ? Measure.Kind.RANKS : Measure.Kind.NUMBER, clue, bare)
                : Optional.empty();
    }

    private static Optional<AnswerLabels> known(Map<String, String> texts, ValueParser parser) {
        List<KnownAnswer> answers = texts.values().stream()
                .flatMap(text -> KnownAnswer.of(text).stream())
                .toList();
        Optional<String> family = answers.stream()
                .map(KnownAnswer::family)
                .filter(name -> !name.isEmpty())
                .findFirst();
        return family.filter(name -> answers.size() >= 2 && KnownAnswer.haveOneOrder(answers))
                .flatMap(name -> onScale(texts, parser.in(new Notation(Notation.Kind.KNOWN_SCALE, name))));
    }

    private static Optional<AnswerLabels> onScale(Map<String, String> texts, ValueParser parser) {
        Map<String, Double> worths = new LinkedHashMap<>();
        texts.forEach((label, text) ->
                worths.put(label, Double.isNaN(parser.ofText(label)) ? parser.ofText(text) : parser.ofText(label)));
        worths.values().removeIf(value -> value.isNaN());
        AnswerWorths scale = parser.worths(worths.values());
        String best = worths.entrySet().stream()
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse("");
        worths.replaceAll((label, value) -> scale.of(value));
        return worths.size() < 2
                ? Optional.empty()
                : of(
                        worths,
                        Measure.Kind.SCALE,
                        Optional.of(new Praise.Clue(
                                Collections.max(worths.values()).equals(worths.get(best)) ? Best.HIGHEST : Best.LOWEST,
                                best,
                                true)),
                        false);
    }

    /** "Yes" and "No"; or an outcome and its opposite, such as "Clicked" and "Not clicked". */
    private static Optional<AnswerLabels> yesAndNo(Map<String, String> texts) {
        Map<String, Double> worths = new LinkedHashMap<>();
        texts.forEach((label, text) -> {
            if (Meaning.FAILURES.names(label) || Meaning.FAILURES.occursIn(label)) {
                worths.put(label, 0.0);
            } else if (Meaning.SUCCESSES.names(label) || Meaning.EVENT.names(label)) {
                worths.put(label, 1.0);
            } else if (text.length() > 1
                    && Double.isNaN(CellText.number(text))
                    && !CellText.isBlank(text)
                    && !Double.isNaN(Flag.of(text))) {
                worths.put(label, Flag.of(text));
            }
        });
        Optional<String> yes = worths.entrySet().stream()
                .filter(entry -> entry.getValue() == 1)
                .map(Map.Entry::getKey)
                .findFirst();
        return yes.filter(label -> worths.size() == 2)
                .flatMap(label -> of(worths, Measure.Kind.SHARE, Direction.clueIn(label), false));
    }

    private static Optional<Praise.Clue> highest(Map<String, Double> worths) {
        return worths.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(top -> new Praise.Clue(Best.HIGHEST, top.getKey(), true));
    }

    /** Two labels of one worth are two questions, or a count and its percentage. */
    private static Optional<AnswerLabels> of(
            Map<String, Double> worths, Measure.Kind kind, Optional<Praise.Clue> clue, boolean bare) {
        return Set.copyOf(worths.values()).size() == worths.size()
                ? Optional.of(new AnswerLabels(worths, kind, clue, bare))
                : Optional.empty();
    }
}
