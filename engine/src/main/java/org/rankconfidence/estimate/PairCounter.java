package org.rankconfidence.estimate;

import java.util.List;
import java.util.stream.IntStream;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.work.Job;

/** Tallies, for every two entities that a ranker gave values, which was ahead. */
final class PairCounter {
    private final Rankings rankings;
    private final Job job;
    private final int[][] losses;
    private final int[][] ties;

    PairCounter(Rankings rankings, Job job) {
        this.rankings = rankings;
        this.job = job;
        this.losses = new int[rankings.entityCount()][rankings.entityCount()];
        this.ties = new int[rankings.entityCount()][rankings.entityCount()];
    }

    PairCounts count(Kernel kernel) {
        Job counting = job.part(0, 0.9);
        if (kernel == Kernel.DIRECT) {
            int slices = Math.min(job.threads(), losses.length);
            counting.forEach(slices, rankings.pairsPresent(), slice -> countDirectly(slice, slices, counting));
        } else {
            List<Tile.Stripe> stripes = Tile.stripes(0, rankings.rows(), losses.length);
            counting.forEach(stripes.size(), rankings.pairsPresent(), () -> {
                OpponentMasks masks = new OpponentMasks(rankings);
                return stripe -> stripes.get(stripe).tiles().forEach(tile -> countByMasks(tile, masks));
            });
        }
        return finish(job.part(0.9, 1));
    }

    /** Each slice of the entities owns its rows of the tallies, so threads never meet. */
    private void countDirectly(int slice, int slices, Job counting) {
        Tile own = new Tile(0, rankings.rows(), losses.length * slice / slices, losses.length * (slice + 1) / slices);
        long sinceProgress = 0;
        for (int row = 0; row < rankings.rows(); row++) {
            countRow(row, own);
            sinceProgress += (long) rankings.size(row) * rankings.size(row) + 1;
            if (sinceProgress > 1 << 20) {
                counting.progress((double) row / rankings.rows());
                sinceProgress = 0;
            }
        }
    }

    private void countRow(int row, Tile own) {
        int start = rankings.start(row);
        int end = rankings.start(row + 1);
        int count = rankings.count(row);
        for (int first = start, next; first < end; first = next) {
            next = rankings.endOfLevel(first, end);
            for (int entry = first; entry < next; entry++) {
                int entity = rankings.entity(entry);
                if (own.holds(entity)) {
                    addTo(losses[entity], start, first, count);
                    addTo(ties[entity], first, entry, count);
                    addTo(ties[entity], entry + 1, next, count);
                }
            }
        }
    }

    private void addTo(int[] tallies, int fromEntry, int toEntry, int count) {
        for (int entry = fromEntry; entry < toEntry; entry++) {
            tallies[rankings.entity(entry)] += count;
        }
    }

    private void countByMasks(Tile tile, OpponentMasks masks) {
        int[] counts = IntStream.range(tile.fromRow(), tile.toRow())
                .map(rankings::count)
                .toArray();
        BitTally tally = new BitTally();
        masks.clear(tile);
        for (int first = 0; first < losses.length; first += Integer.SIZE) {
            job.checkCancelled();
            int shift = first % Long.SIZE;
            if (shift == 0) {
                masks.load(tile, first);
            }
            for (int entity = tile.fromEntity(); entity < tile.toEntity(); entity++) {
                tally.add(masks.ahead(entity), shift, counts, counts.length);
                drain(tally, losses[entity], first);
                if (rankings.hasTies()) {
                    tally.add(masks.level(entity), shift, counts, counts.length);
                    drain(tally, ties[entity], first);
                }
            }
        }
    }

    /** Other stripes add to the same row. Whole numbers add up the same in any order. */
    private static void drain(BitTally tally, int[] totals, int first) {
        synchronized (totals) {
            tally.drainInto(totals, first);
        }
    }

    /** Turns the ties into shared rankers in place, then adds the blanks where they are ranked last. */
    private PairCounts finish(Job finishing) {
        int entities = losses.length;
        int[][] shared = ties;
        finishing.forEach(entities, 4L * entities * entities, entity -> {
            for (int opponent = 0; opponent < entities; opponent++) {
                shared[entity][opponent] += losses[entity][opponent] + losses[opponent][entity];
            }
        });
        if (rankings.blanksAreLast()) {
            for (int entity = 0; entity < entities; entity++) {
                for (int opponent = 0; opponent < entities; opponent++) {
                    if (opponent != entity) {
                        losses[entity][opponent] += rankings.valuesOf(opponent) - shared[entity][opponent];
                        shared[entity][opponent] = rankings.rankers();
                    }
                }
            }
        }
        return new PairCounts(losses, shared, rankings.hasTies() || rankings.blanksAreLast());
    }
}
