package org.rankconfidence.chart;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.rankconfidence.Criterion;
import org.rankconfidence.DecidedPairs;
import org.rankconfidence.IntervalGroup;
import org.rankconfidence.PairVerdict;
import org.rankconfidence.RankInterval;
import org.rankconfidence.RankRange;
import org.rankconfidence.chart.Shape.Anchor;
import org.rankconfidence.work.Words;

/** What the interval chart says of each of a group's entities, beside its bars and when a reader points at it. */
final class RowFacts {
    private static final double MOST_LETTERS_WIDTH = 110;
    private static final Pattern RUN = Pattern.compile("(.)-(?:.-){2,}(.)");

    final IntervalGroup group;
    final Caption caption;
    final Optional<Figures> figures;

    private final Optional<ValueFormat> averages;

    RowFacts(IntervalGroup group, Caption caption) {
        this.group = group;
        this.caption = caption;
        this.figures = Figures.of(group, caption);
        List<RankInterval> ranked = group.ranked();
        // An average that is the score itself needs no second column.
        boolean news = ranked.stream()
                .anyMatch(row -> row.average().isPresent()
                        && (figures.isEmpty() || Math.abs(row.average().getAsDouble() - row.score()) > 1e-9));
        this.averages = news
                ? Optional.of(ValueFormat.of(
                        caption.measure(),
                        Criterion.MEAN,
                        ranked.stream().flatMapToDouble(row -> row.average().stream()),
                        DoubleStream.empty()))
                : Optional.empty();
    }

    /** The simultaneous range itself where nothing casts doubt on it. */
    RankRange stricter(int row) {
        return group.stricter().isEmpty()
                ? group.ranked().get(row).simultaneous()
                : group.stricter().get(row);
    }

    /** The range in figures, and under details the average and the letters. */
    List<TextColumn> columns(int shown) {
        List<RankInterval> rows = group.ranked().subList(0, shown);
        List<TextColumn> columns = new ArrayList<>();
        columns.add(TextColumn.of(
                "Range",
                rows.stream().map(row -> figures(row.simultaneous())).toList(),
                TextStyle.SMALL,
                Anchor.MIDDLE));
        averages.ifPresent(format -> columns.add(TextColumn.of(
                "Average",
                rows.stream()
                        .map(row -> row.average().isPresent()
                                ? format.figure(row.average().getAsDouble())
                                : "–")
                        .toList(),
                TextStyle.SMALL,
                Anchor.END)));
        if (!group.aids().letters().isEmpty()) {
            List<String> letters = group.aids().letters().stream()
                    .limit(shown)
                    .map(own -> Labels.fit(runs(own), TextStyle.SMALL, MOST_LETTERS_WIDTH))
                    .toList();
            columns.add(TextColumn.of("Letters", letters, TextStyle.SMALL, Anchor.START));
        }
        return columns;
    }

    List<String> details(int row) {
        RankInterval entity = group.ranked().get(row);
        String sure = Words.percent(caption.options().confidence()) + " sure, ";
        List<String> lines = new ArrayList<>(List.of(
                Labels.name(entity.entity()),
                "Rank " + Words.number(entity.rank()) + " of "
                        + Words.number(group.ranked().size()) + ", tier " + entity.tier(),
                sure + "for all at once: " + Phrases.places(entity.simultaneous())));
        if (!group.stricter().isEmpty()) {
            lines.add("By the stricter pairwise test: " + Phrases.places(stricter(row)));
        }
        lines.add(sure + "for this one alone: " + Phrases.places(entity.individual()));
        lines.add("In the top " + Words.number(caption.options().topK()) + ": "
                + entity.topK().label());
        if (figures.isPresent()) {
            ValueFormat format = figures.get().format();
            lines.add(
                    1,
                    figures.get().phrase(row) + ", give or take "
                            + format.atMost(entity.margin().orElse(0)));
        } else {
            lines.add(Phrases.score(entity.score(), entity.standardError()));
            Source source = group.evidence().map(Source::of).orElse(Source.RANKERS);
            entity.count().ifPresent(count -> lines.add(source.placed(count)));
        }
        averages.ifPresent(format -> entity.average().ifPresent(value -> lines.add("Average " + format.phrase(value))));
        if (!group.aids().letters().isEmpty()) {
            lines.add("Letters: " + Labels.name(group.aids().letters().get(row)));
        }
        return lines;
    }

    /**
     * For the page's script: the shown rows that this one is surely ahead of, such as {@code 3-7 9-9}, and how many of
     * all the entities it is ahead of, behind and too close to.
     */
    Map<String, String> verdicts(int row, int shown) {
        DecidedPairs decided = group.aids().decided();
        BitSet behind = decided.behind(row);
        StringJoiner runs = new StringJoiner(" ");
        for (int from = behind.nextSetBit(0); from >= 0 && from < shown; ) {
            int end = behind.nextClearBit(from);
            runs.add(from + "-" + (Math.min(end, shown) - 1));
            from = behind.nextSetBit(end);
        }
        int ahead = 0;
        for (int other = 0; other < decided.entities(); other++) {
            ahead += decided.verdict(row, other) == PairVerdict.BEHIND ? 1 : 0;
        }
        int close = decided.entities() - 1 - ahead - behind.cardinality();
        return Map.of("beats", runs.toString(), "counts", behind.cardinality() + " " + ahead + " " + close);
    }

    /** Four or more letters in a row become their two ends, as in "a–f". */
    static String runs(String letters) {
        StringBuilder linked = new StringBuilder();
        for (int at = 0; at < letters.length(); at++) {
            linked.append(at > 0 && letters.charAt(at) == letters.charAt(at - 1) + 1 ? "-" : "");
            linked.append(letters.charAt(at));
        }
        return RUN.matcher(linked)
                .replaceAll(" $1–$2 ")
                .replace("-", "")
                .replace("  ", " ")
                .strip();
    }

    private static String figures(RankRange range) {
        return Words.number(range.best()) + (range.width() == 0 ? "" : "–" + Words.number(range.worst()));
    }
}
