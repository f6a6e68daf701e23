package org.rankconfidence.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.rankconfidence.Layout;
import org.rankconfidence.Setting;
import org.rankconfidence.Warning;
import org.rankconfidence.guess.Plan;
import org.rankconfidence.guess.Shape;
import org.rankconfidence.layout.Contents;
import org.rankconfidence.layout.Found;
import org.rankconfidence.layout.Names;
import org.rankconfidence.layout.Source;
import org.rankconfidence.rankings.Group;
import org.rankconfidence.rankings.NameOrder;
import org.rankconfidence.table.CellText;
import org.rankconfidence.table.Meaning;
import org.rankconfidence.work.Limits;
import org.rankconfidence.work.Words;

/** Warns of names that may be one, and of rankers or entities that may be none. */
final class NameChecks {
    private static final int SHORTEST_MISSPELT = 4;
    private static final int RARER_BY = 4;
    private static final int MOST_PAIRS_NAMED = 5;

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
        for (Group<Found> group : contents.groups()) {
            Found.Rankers rankers = group.data().rankers();
            warnOfSimilar(rankers.names(), "rankers", group.name(), source);
            if (layout != Layout.RANKER_ROWS) {
                summary |= warnOfEntities(group.data(), group.name(), source);
            }
            summary |= warnOfSummary(rankers.names(), "a ranker", group.name(), source);
            warnOfRepeatedRanker(rankers.repeated(), group.name(), source);
        }
        return summary;
    }

    /** For the layouts whose cells name the entities. */
    private static boolean warnOfEntities(Found found, String group, Source source) {
        Plan plan = source.plan();
        List<String> entities = new ArrayList<>(found.entities());
        entities.addAll(found.unrated());
        found.unranked().forEach(entity -> entities.add(entity.entity()));
        warnOfSimilar(entities, "entities", group, source);
        if (namesRecur(plan)) {
            warnOfMisspelt(found, group, source);
        }
        if (plan.layout() == Layout.LISTS || plan.layout() == Layout.CHOICES) {
            warnOfNoChoice(entities, group, source);
        }
        if (plan.column(Setting.FIRST) != null) {
            warnOfHeader(entities, group, source);
        }
        return warnOfSummary(entities, "an entity", group, source);
    }

    /** Whether an entity's name is written once for each of its values, so that a slip makes a rare one. */
    private static boolean namesRecur(Plan plan) {
        return switch (plan.layout()) {
            case RANKER_COLUMNS, RANKER_ROWS, SCORES, TALLY -> false;
            case CHOICES -> plan.shape() instanceof Shape.Picks;
            default -> true;
        };
    }

    private static void warnOfNoChoice(List<String> entities, String group, Source source) {
        List<String> marks =
                entities.stream().filter(name -> Meaning.NO_CHOICE.names(name)).toList();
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
    private static void warnOfMisspelt(Found found, String group, Source source) {
        List<String> names = new ArrayList<>(found.entities());
        int ranked = names.size();
        long[] counts = LongStream.concat(
                        IntStream.range(0, ranked).mapToLong(found::valuesOf),
                        found.unranked().stream().limit(Limits.ENTITIES).mapToLong(Group.Unranked::rankers))
                .toArray();
        found.unranked().stream().limit(Limits.ENTITIES).forEach(entity -> names.add(entity.entity()));
        List<String> folded = names.stream().map(CellText::fold).toList();
        long most = Arrays.stream(counts).max().orElse(0);
        List<String> pairs = new ArrayList<>();
        for (int rare = 0; rare < names.size() && pairs.size() < MOST_PAIRS_NAMED; rare++) {
            long needed = RARER_BY * Math.max(1, counts[rare]);
            for (int common = 0; needed <= most && common < ranked; common++) {
                if (needed <= counts[common] && isOneSlipApart(folded.get(rare), folded.get(common))) {
                    pairs.add(Words.quote(names.get(rare)) + " (" + Words.number(counts[rare]) + ") beside "
                            + Words.quote(names.get(common)) + " (" + Words.number(counts[common]) + ")");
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
