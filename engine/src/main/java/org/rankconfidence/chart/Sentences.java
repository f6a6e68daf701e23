package org.rankconfidence.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.rankconfidence.RankInterval;
import org.rankconfidence.RankOptions;
import org.rankconfidence.RankRange;
import org.rankconfidence.work.Words;

/**
 * Says what a group's intervals mean. Every claim follows from the simultaneous intervals alone, so the claims hold
 * together, although they are picked after seeing the result. Each sentence states the confidence, because people quote
 * them one at a time.
 */
final class Sentences {
    private final List<RankInterval> ranked;
    private final ShownNames shown;
    private final Optional<Figures> figures;
    private final int topK;
    private final String confidence;

    private Sentences(List<RankInterval> ranked, RankOptions options, ShownNames shown, Optional<Figures> figures) {
        this.figures = figures;
        this.shown = shown;
        this.ranked = ranked;
        this.topK = options.topK();
        this.confidence = Words.percent(options.confidence()) + " confidence, ";
    }

    static List<String> about(
            List<RankInterval> ranked, RankOptions options, ShownNames shown, Optional<Figures> figures) {
        return ranked.isEmpty() ? List.of(Chart.NOTHING_RANKED) : new Sentences(ranked, options, shown, figures).all();
    }

    private List<String> all() {
        int count = ranked.size();
        if (count > 1 && names(range -> range.width() < count - 1).isEmpty()) {
            return List.of("At " + confidence + "the data does not settle the order: "
                    + (count == 2 ? "either" : "any of the " + Words.number(count)) + " could be 1st or last."
                    + (ranked.get(1).rank() == 1
                            ? ""
                            : figures.map(known -> " In this data, "
                                            + Phrases.names(
                                                    List.of(shown.of(
                                                            ranked.get(0).entity())),
                                                    "and") + " leads with " + known.phrase(0) + ".")
                                    .orElse("")));
        }
        List<String> sentences = new ArrayList<>(List.of(leaders()));
        if (topK > 1 && topK < count) {
            sentences.add(top());
        }
        List<String> contenders = names(range -> range.best() == 1);
        if (contenders.size() > 1) {
            sentences.add(firstPlace(contenders));
        }
        return sentences;
    }

    /** Entities that share the first rank are spoken of together, so that the order of names favours none. */
    private String leaders() {
        List<RankInterval> leaders = ranked.stream()
                .takeWhile(entity -> entity.rank() == ranked.get(0).rank())
                .toList();
        int best = Integer.MAX_VALUE;
        int worst = 0;
        for (RankInterval leader : leaders) {
            best = Math.min(best, leader.simultaneous().best());
            worst = Math.max(worst, leader.simultaneous().worst());
        }
        boolean alone = leaders.size() == 1;
        String who = Phrases.names(shown.of(leaders.stream().map(RankInterval::entity)), "and")
                + figures.map(known -> " ("
                                + (alone
                                        ? known.phrase(0)
                                        : known.format().phrase(leaders.get(0).score())) + ")")
                        .orElse("");
        // "With 95% confidence, between 1st and 9th" of nine would sound like a finding.
        if (alone && best == 1 && worst == ranked.size() && worst > 1) {
            return who + " leads, but at " + confidence + "it could have any rank.";
        }
        return "With " + confidence + who + (alone ? " is " : " are each ") + Phrases.places(new RankRange(best, worst))
                + ".";
    }

    private String top() {
        List<String> sure = names(range -> range.worst() <= topK);
        int maybe = names(range -> range.best() <= topK).size() - sure.size();
        String top = " in the top " + Words.number(topK);
        if (sure.isEmpty()) {
            return "At " + confidence + "none is sure to be" + top + "; " + Phrases.spelled(maybe) + " may be.";
        }
        return "With " + confidence
                + (sure.size() > Phrases.MOST_NAMED
                        ? Phrases.spelled(sure.size()) + " entities"
                        : Phrases.names(sure, "and"))
                + (sure.size() == 1 ? " is" : " are") + top + "; "
                + (maybe == 0 ? "no other is." : Phrases.spelled(maybe) + " more may be.");
    }

    private String firstPlace(List<String> contenders) {
        return contenders.size() > Phrases.MOST_NAMED
                ? "At " + confidence + "any of " + Phrases.spelled(contenders.size()) + " entities could be 1st."
                : "At " + confidence + Phrases.names(contenders, "or") + " could be 1st.";
    }

    private List<String> names(Predicate<RankRange> simultaneous) {
        return ranked.stream()
                .filter(entity -> simultaneous.test(entity.simultaneous()))
                .map(entity -> shown.of(entity.entity()))
                .toList();
    }
}
