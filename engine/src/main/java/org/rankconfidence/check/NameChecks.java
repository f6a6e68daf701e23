package org.rankconfidence.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
import org.rankconfidence.table.Meaning;
import org.rankconfidence.work.Words;

/** Warns of names that may be one, and of rankers or entities that may be none. */
final class NameChecks {
    private NameChecks() {}

    /** Returns whether a row is known by its name to sum up the others. */
    static boolean warn(Source source, Contents contents) {
        Layout layout = source.plan().layout();
        Spellings.warnOfSimilar(contents.groupNames(), "groups", "", source);
        if (layout == Layout.RANKER_COLUMNS || layout == Layout.RANKER_ROWS) {
            List<String> headers =
                    source.plan().values().stream().map(Plan.Values::name).toList();
            Spellings.warnOfSimilar(headers, layout == Layout.RANKER_ROWS ? "entities" : "rankers", "", source);
        }
        boolean summary = false;
        for (Group<Found> group : contents.groups()) {
            source.job().checkCancelled();
            Found.Rankers rankers = group.data().rankers();
            Spellings.warnOfSimilar(rankers.names(), "rankers", group.name(), source);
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
        Spellings.warnOfSimilar(entities, "entities", group, source);
        if (namesRecur(plan)) {
            Spellings.warnOfMisspelt(found, group, source);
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
