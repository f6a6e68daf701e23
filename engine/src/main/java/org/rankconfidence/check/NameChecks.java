package org.rankconfidence.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rankconfidence.Layout;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.guess.Plan;
import org.rankconfidence.layout.Contents;
import org.rankconfidence.layout.Names;
import org.rankconfidence.layout.Source;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.rankings.NameOrder;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.rankings.ScoreSheet;
import org.rankconfidence.table.CellText;
import org.rankconfidence.work.Words;

/** Warns of names that may be one, and of rankers or entities that may be none. */
final class NameChecks {
    private static final int SHORTEST_MISSPELT = 4;
    private static final int RARER_BY = 4;
    private static final int MOST_PAIRS_NAMED = 5;
    /** What ballot records write at a place that holds no candidate. */
    private static final Pattern NO_CHOICE = Pattern.compile(
            "(?i)\\(?((under|over)[ -]?vote|skipped|blank|no (choice|preference|selection|answer))\\)?");

    private NameChecks() {}

    /** Returns whether a row is known by its name to sum up the others. */
    static boolean warn(Source source, Contents contents) {
        Layout layout = source.plan().layout();
        warnOfSimilar(contents.groupNames(), "groups", "", source);
        if (layout == Layout.RANKER_COLUMNS || layout == Layout.RANKER_ROWS) {
            List<String> headers =
                    source.plan().values().stream().map(Plan.Values::name).toList();
            warnOfSimilar(headers, layout == Layout.RANKER_ROWS ? "entities" : "rankers", "", source);
        }
        boolean summary = false;
        for (Group<Contents.Scored> group : contents.scored()) {
            List<String> names = group.data().sheet().scored().stream()
                    .map(ScoreSheet.Entry::entity)
                    .toList();
            warnOfSimilar(names, "entities", group.name(), source);
            warnOfSummary(names, "an entity", group.name(), source);
        }
        for (Group<Contents.Judged> group : contents.judged()) {
            warnOfSimilar(group.data().rankers(), "rankers", group.name(), source);
            if (layout != Layout.RANKER_ROWS) {
                summary |= warnOfEntities(group.data().rankings(), group.name(), source);
            }
            summary |= warnOfSummary(group.data().rankers(), "a ranker", group.name(), source);
            warnOfRepeatedRanker(group.data().repeatedRanker(), group.name(), source);
        }
        return summary;
    }

    /** For the layouts whose cells name the entities. */
    private static boolean warnOfEntities(Rankings rankings, String group, Source source) {
        List<String> entities = Stream.concat(rankings.entities().stream(), rankings.unrated().stream())
                .toList();
        warnOfSimilar(entities, "entities", group, source);
        if (source.plan().layout() != Layout.RANKER_COLUMNS) {
            warnOfMisspelt(rankings, group, source);
        }
        if (source.plan().layout() == Layout.LISTS) {
            warnOfNoChoice(entities, group, source);
        }
        if (source.plan().layout() == Layout.HEAD_TO_HEAD) {
            warnOfHeader(entities, group, source);
        }
        return warnOfSummary(entities, "an entity", group, source);
    }

    private static void warnOfNoChoice(List<String> entities, String group, Source source) {
        List<String> marks = entities.stream()
                .filter(name -> NO_CHOICE.matcher(name).matches())
                .toList();
        if (!marks.isEmpty()) {
            source.warn(
                    group,
                    "no choice",
                    Warning.Kind.SUSPECT_VALUE,
                    "The entities include " + Words.list(marks) + ". Add whatever means no choice to "
                            + source.setting(Setting.NOT_RATED) + ".");
        }
    }

    private static void warnOfSimilar(List<String> names, String plural, String group, Source source) {
        Map<String, String> byFolded = new HashMap<>();
        Set<String> similar = new TreeSet<>(NameOrder::compare);
        for (String name : names) {
            String other = byFolded.putIfAbsent(CellText.fold(name), name);
            if (other != null && !other.equals(name)) {
                similar.add(other);
                similar.add(name);
            }
        }
        if (!similar.isEmpty()) {
            source.warn(
                    group,
                    plural,
                    Warning.Kind.SIMILAR_NAMES,
                    "Some " + plural + " differ only in letter case, spacing or encoding, and are kept apart: "
                            + Words.list(List.copyOf(similar)) + ". If they are the same, spell them the same.");
        }
    }

    /** A rare name that is one slip away from a common one. */
    private static void warnOfMisspelt(Rankings rankings, String group, Source source) {
        List<String> names = rankings.entities();
        List<String> folded = names.stream().map(CellText::fold).toList();
        int most =
                IntStream.range(0, names.size()).map(rankings::valuesOf).max().orElse(0);
        List<String> pairs = new ArrayList<>();
        for (int rare = 0; rare < names.size() && pairs.size() < MOST_PAIRS_NAMED; rare++) {
            long needed = (long) RARER_BY * rankings.valuesOf(rare);
            for (int common = 0; needed <= most && common < names.size(); common++) {
                if (needed <= rankings.valuesOf(common) && isOneSlipApart(folded.get(rare), folded.get(common))) {
                    pairs.add(Words.quote(names.get(rare)) + " (" + Words.number(rankings.valuesOf(rare)) + ") beside "
                            + Words.quote(names.get(common)) + " (" + Words.number(rankings.valuesOf(common)) + ")");
                    break;
                }
            }
        }
        if (!pairs.isEmpty()) {
            source.warn(
                    group,
                    "spelling",
                    Warning.Kind.SIMILAR_NAMES,
                    "A rare name looks like a misspelling of a common one, and is kept apart: "
                            + String.join("; ", pairs) + ". If they are the same, spell them the same.");
        }
    }

    /** One letter added, dropped or changed, or two swapped. A digit or a lone letter is no slip. */
    private static boolean isOneSlipApart(String one, String other) {
        if (Math.abs(one.length() - other.length()) > 1 || Math.max(one.length(), other.length()) < SHORTEST_MISSPELT) {
            return false;
        }
        int start = Arrays.mismatch(one.toCharArray(), other.toCharArray());
        int end = 0;
        while (start >= 0
                && start + end < Math.min(one.length(), other.length())
                && one.charAt(one.length() - 1 - end) == other.charAt(other.length() - 1 - end)) {
            end++;
        }
        if (start < 0) {
            return false;
        }
        String own = one.substring(start, one.length() - end);
        String theirs = other.substring(start, other.length() - end);
        boolean wholeWord = (start == 0 || !Character.isLetter(one.charAt(start - 1)))
                && (end == 0 || !Character.isLetter(one.charAt(one.length() - end)));
        boolean swapped =
                own.length() == 2 && new StringBuilder(own).reverse().toString().equals(theirs);
        return (swapped || Math.max(own.length(), theirs.length()) == 1)
                && !wholeWord
                && (own + theirs).chars().noneMatch(Character::isDigit);
    }

    private static boolean warnOfSummary(List<String> names, String role, String group, Source source) {
        Optional<String> summary = names.stream().filter(Names::isSummary).findFirst();
        summary.ifPresent(name -> source.warn(
                group,
                role,
                Warning.Kind.SUSPECT_ROW,
                Words.quote(name) + " is read as " + role + ". If it only sums up the others, remove it."));
        return summary.isPresent();
    }

    /** Where two exports were pasted together, the second header is a game. */
    private static void warnOfHeader(List<String> entities, String group, Source source) {
        List<String> header = Stream.of(Setting.FIRST, Setting.SECOND)
                .map(role -> source.plan().required(role).name())
                .toList();
        if (entities.containsAll(header)) {
            source.warn(
                    group,
                    "header",
                    Warning.Kind.SUSPECT_ROW,
                    Words.list(header) + " are read as entities. If a row repeats the header, remove it.");
        }
    }

    /** Rows from one person are not independent, unless a cluster column holds them together. */
    private static void warnOfRepeatedRanker(String name, String group, Source source) {
        if (!name.isEmpty() && source.plan().column(Setting.CLUSTER) == null) {
            source.warn(
                    group,
                    Warning.Kind.REPEATED_RANKER,
                    "Column " + source.plan().required(Setting.RANKER).label() + " names " + Words.quote(name)
                            + " on more than one row. Each row counts as a separate ranker, which can make the result"
                            + " look surer than it is. If one person answered several times, choose that column with "
                            + source.setting(Setting.CLUSTER) + ". To rank each wave alone, use "
                            + source.setting(Setting.GROUP) + ".");
        }
    }
}
