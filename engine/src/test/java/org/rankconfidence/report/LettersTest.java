package org.rankconfidence.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;
import org.rankconfidence.Caller;
import org.rankconfidence.DecidedPairs;
import org.rankconfidence.PairVerdict;
import org.rankconfidence.work.Job;

class LettersTest {
    @Test
    void aChainOfCloseNeighboursOverlaps() {
        assertThat(letters(pairs(5, (entity, other) -> other > entity + 1)))
                .hasValue(List.of("a", "ab", "bc", "cd", "d"));
        assertThat(letters(pairs(3, (entity, other) -> false))).hasValue(List.of("a", "a", "a"));
    }

    @Test
    void anEntityWithLittleEvidenceSharesLettersWithThoseFarFromIt() {
        assertThat(letters(pairs(4, (entity, other) -> entity < other && entity != 1 && other != 1)))
                .hasValue(List.of("a", "abc", "b", "c"));
    }

    @Test
    void anyPatternOfVerdictsIsSpelledExactlyAndWithNoNeedlessLetter() {
        Random random = new Random(2);
        for (int round = 0; round < 300; round++) {
            int entities = 2 + random.nextInt(13);
            double share = random.nextDouble();
            int[][] ways = new int[entities][entities];
            for (int entity = 0; entity < entities; entity++) {
                for (int other = 0; other < entity; other++) {
                    ways[other][entity] = random.nextDouble() > share ? 0 : random.nextInt(5) == 0 ? -1 : 1;
                    ways[entity][other] = -ways[other][entity];
                }
            }
            DecidedPairs decided = pairs(entities, (entity, other) -> ways[entity][other] > 0);
            List<String> letters = letters(decided).orElseThrow();
            assertThat(letters.get(0)).startsWith("a");
            assertThat(spell(letters, decided)).isTrue();
            String.join("", letters)
                    .chars()
                    .distinct()
                    .forEach(letter -> assertThat(spell(
                                    letters.stream()
                                            .map(own -> own.replace(Character.toString(letter), ""))
                                            .toList(),
                                    decided))
                            .isFalse());
        }
    }

    @Test
    void fiftyTwoLettersAreTheMost() {
        assertThat(letters(pairs(52, (entity, other) -> entity < other)).orElseThrow())
                .startsWith("a", "b")
                .endsWith("Y", "Z");
        assertThat(letters(pairs(53, (entity, other) -> entity < other))).isEmpty();
        assertThat(letters(pairs(1000, (entity, other) -> other > entity + 100)))
                .isEmpty();
        assertThat(letters(pairs(1000, (entity, other) -> entity / 20 < other / 20))
                        .orElseThrow())
                .endsWith("X");
    }

    @Test
    void aPatternWhoseSetsDoubleAtEachStepIsSweptOnTheWay() {
        DecidedPairs couples = pairs(18, (entity, other) -> entity % 2 == 0 && other == entity + 1);
        assertThat(spell(letters(couples).orElseThrow(), couples)).isTrue();
    }

    /** Whether each entity has a letter, and two share one exactly where their pair is undecided. */
    static boolean spell(List<String> letters, DecidedPairs decided) {
        for (int entity = 0; entity < letters.size(); entity++) {
            for (int other = 0; other <= entity; other++) {
                String others = letters.get(other);
                boolean share = letters.get(entity).chars().anyMatch(letter -> others.indexOf(letter) >= 0);
                if (share != (decided.verdict(entity, other) == PairVerdict.TOO_CLOSE)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static Optional<List<String>> letters(DecidedPairs decided) {
        return Letters.of(decided, Job.of(Caller.SILENT));
    }

    private static DecidedPairs pairs(int entities, BiPredicate<Integer, Integer> isAhead) {
        List<BitSet> behind = new ArrayList<>();
        for (int entity = 0; entity < entities; entity++) {
            behind.add(new BitSet());
            for (int other = 0; other < entities; other++) {
                behind.get(entity).set(other, isAhead.test(entity, other));
            }
        }
        return DecidedPairs.of(behind);
    }
}
