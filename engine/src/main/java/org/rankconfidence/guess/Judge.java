package org.rankconfidence.guess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.rankconfidence.Evidence;
import org.rankconfidence.RankingException;
import org.rankconfidence.Warning;
import org.rankconfidence.table.Column;
import org.rankconfidence.table.Table;

/** Compares the proposals. It knows no layout: only evidence, standing, and which columns each one reads. */
final class Judge {
    /** A reading of the same columns that trails by this much is still offered, but never taken unasked. */
    private static final int OUTWEIGHED = Sign.Ground.SUGGESTED_BY_NAME.weight;

    /** One that trails by this much is wrong. */
    private static final int REFUTED = Sign.Ground.STATED_IN_WORDS.weight;

    private static final int MOST_ALTERNATIVES = 3;

    private final Search search;
    private final BiConsumer<Table, Plan> trial;
    private final List<Draft> sound;
    private final Map<Draft, Plan> plans = new HashMap<>();
    private final Map<Draft, String> failures = new HashMap<>();

    /** Takes what reads the sample by a plan, and throws where that fails. */
    Judge(Search search, BiConsumer<Table, Plan> trial) {
        this.search = search;
        this.trial = trial;
        List<Draft> offers =
                search.offers().stream().filter(draft -> draft.merit() > 0).toList();
        this.sound = new ArrayList<>();
        for (Draft draft : offers) {
            int lead = offers.stream()
                            .filter(other -> excludes(other, draft))
                            .mapToInt(Draft::merit)
                            .max()
                            .orElse(0)
                    - draft.merit();
            draft.standing = lead >= OUTWEIGHED ? Standing.ASIDE : draft.standing;
            if (lead < REFUTED) {
                sound.add(draft);
            }
        }
        sound.sort(Comparator.comparing((Draft draft) -> draft.standing)
                .thenComparingInt(draft -> draft.standing.compareTo(Standing.MINOR) < 0 ? 0 : -draft.merit())
                .thenComparingInt(Judge::position)
                .thenComparing(draft -> draft.title));
        Titles.tellApart(sound);
    }

    /** Whether one proposal, if it is right, makes nonsense of another. */
    private static boolean excludes(Draft one, Draft other) {
        if (one.layout == other.layout || (one.leavesRoom && other.leavesRoom)) {
            return false;
        }
        Set<Column> read = new HashSet<>(one.values);
        read.addAll(one.roles.filled().values());
        long shared = other.values.stream().filter(read::contains).count();
        return one.explainsRows
                || (other.explainsRows && other.values.isEmpty())
                || (shared > 0 && 2 * shared >= other.values.size());
    }

    private static int position(Draft draft) {
        return draft.values.isEmpty() ? 0 : draft.values.get(0).index();
    }

    /** The proposals of the best standing among those that the user's question fits. */
    List<Draft> leaders() {
        if (sound.isEmpty()) {
            throw Refusals.nothingToRank(search);
        }
        List<Draft> asked = Titles.askedFor(search, sound);
        List<Draft> leaders = asked.stream()
                .filter(draft -> draft.standing == asked.get(0).standing)
                .toList();
        List<Draft> fitting = leaders.stream()
                .filter(draft -> Misfits.takesAll(search.options, draft.layout))
                .toList();
        return fitting.isEmpty() ? leaders : fitting;
    }

    boolean holds(Predicate<Draft> test) {
        return sound.stream().anyMatch(test);
    }

    /** The clear winner. Throws the question that only the user can answer. */
    Draft winner() {
        List<Draft> leaders = leaders();
        // A proposal without rivals is tried by reading the whole table.
        List<Draft> readable = sound.size() == 1
                ? leaders
                : leaders.stream().filter(this::passes).toList();
        if (readable.isEmpty()) {
            throw orElse(faultOf(leaders.get(0)), leaders.get(0));
        }
        Draft winner = readable.get(0);
        if (readable.size() > 1
                || (winner.standing == Standing.ASIDE && !Titles.isAsked(search) && !search.insistsOn(winner.layout))) {
            throw Refusals.whichOne(readable, listed(), search.wording);
        }
        for (Draft failed : leaders.stream().filter(failures::containsKey).toList()) {
            // A slip in the table must not hand its columns to a rival that had no more to show.
            if (excludes(failed, winner)) {
                throw new RankingException(faultOf(failed));
            }
            winner.doubts().add(skipped(failed));
        }
        Misfits.refuse(search.options, winner.layout, search.wording);
        return winner;
    }

    /** The plan of a proposal that is taken. Throws if it still needs an answer. */
    Plan take(Draft draft) {
        Plan plan = draft.plan();
        if (!draft.need().isEmpty()) {
            throw orElse(draft.need(), draft);
        }
        return plan;
    }

    /** What stops a proposal may not matter, if the user wants another. */
    private RankingException orElse(String fault, Draft draft) {
        List<String> others = Titles.isAsked(search) ? List.of() : alternativesTo(draft);
        return new RankingException(fault + Refusals.offer(others, search.wording));
    }

    /** Each question or measure once: the parts, and not what is made of them. Others get a warning. */
    List<Plan> allQuestions(List<Warning> warnings) {
        Standing best = leaders().get(0).standing;
        List<Draft> all = best == Standing.ASIDE
                ? List.of(winner())
                : sound.stream()
                        .filter(draft -> draft.standing == best || draft.standing == Standing.SIDE)
                        .toList();
        List<Plan> ready = new ArrayList<>();
        for (Draft draft : all) {
            boolean whole = all.stream()
                    .anyMatch(part -> part.values.size() < draft.values.size()
                            && !part.values.isEmpty()
                            && draft.values.containsAll(part.values));
            if (!whole && passes(draft) && draft.need().isEmpty()) {
                ready.add(plan(draft));
            } else if (!whole) {
                warnings.add(skipped(draft));
            }
        }
        Refusals.beyondScale(search, all).ifPresent(warnings::add);
        if (ready.isEmpty()) {
            throw new RankingException(warnings.get(0).message());
        }
        return ready;
    }

    /** The sound proposals that their readers take, best first. */
    List<Draft> listed() {
        if (sound.isEmpty()) {
            throw Refusals.nothingToRank(search);
        }
        List<Draft> passing = sound.stream()
                .filter(draft -> isWorthListing(draft)
                        || (draft.counted == Evidence.Counted.MEASURES && draft.standing == Standing.MINOR))
                .toList();
        if (passing.isEmpty()) {
            throw new RankingException(faultOf(sound.get(0)));
        }
        return passing;
    }

    List<String> alternativesTo(Draft winner) {
        return sound.stream()
                .filter(draft -> !draft.equals(winner) && isWorthListing(draft))
                .limit(MOST_ALTERNATIVES)
                .map(draft -> draft.title)
                .toList();
    }

    Plan plan(Draft draft) {
        return plans.computeIfAbsent(draft, Draft::plan);
    }

    /** A minor proposal that still needs an answer is not worth the asking, beside a better one. */
    private boolean isWorthListing(Draft draft) {
        return passes(draft)
                && (draft.need().isEmpty()
                        || draft.standing.compareTo(Standing.MINOR) < 0
                        || draft.standing == sound.get(0).standing);
    }

    private boolean passes(Draft draft) {
        if (!plans.containsKey(draft)) {
            Plan plan = plan(draft);
            try {
                if (draft.need().isEmpty()) {
                    trial.accept(search.table, plan);
                }
            } catch (RankingException e) {
                failures.put(draft, String.valueOf(e.getMessage()));
            }
        }
        return !failures.containsKey(draft);
    }

    private Warning skipped(Draft draft) {
        return new Warning(
                Warning.Kind.QUESTION_NOT_RANKED, Titles.quote(draft.title) + " is not ranked. " + faultOf(draft));
    }

    private String faultOf(Draft draft) {
        return failures.getOrDefault(draft, draft.need());
    }
}
