package org.rankconfidence.estimate;

import java.util.List;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.work.Job;

/** Tallies, for every two entities that a ranker placed, which was ahead. */
final class PairCounter {
    /** Entities that share one pass over the opponents, while those are in the cache. */
    private static final int BAND = 16;

    private final Rankings rankings;
    private final int entities;
    private final int[][] losses;
    private final int[][] ties;

    PairCounter(Rankings rankings) {
        this.rankings = rankings;
        this.entities = rankings.entityCount();
        this.losses = new int[entities][entities];
        this.ties = new int[entities][entities];
    }

    PairCounts count(Kernel kernel, Job job) {
        if (kernel == Kernel.SPARSE) {
            countSparse(job.part(0, 0.9));
        } else {
            countDense(job.part(0, 0.9));
        }
        return finish(job.part(0.9, 1));
    }

    /** Each range of entities owns its rows of the tallies, so threads never meet. */
    private void countSparse(Job job) {
        List<Tile.Stripe> stripes = Tile.byEntities(0, rankings.rows(), entities);
        job.forEach(stripes.size(), rankings.pairsPresent(), stripe -> {
            for (Tile tile : stripes.get(stripe).tiles()) {
                job.checkCancelled();
                for (int row = tile.fromRow(); row < tile.toRow(); row++) {
                    countRow(row, tile);
                }
            }
        });
    }

    private void countRow(int row, Tile tile) {
        int start = rankings.start(row);
        int end = rankings.start(row + 1);
        for (int entry = start; entry < end; entry++) {
            int entity = rankings.entity(entry);
            if (tile.holds(entity)) {
                int firstLevel = rankings.startOfLevel(entry);
                addTo(losses[entity], start, firstLevel, rankings.count(row));
                addTo(ties[entity], firstLevel, rankings.endOfLevel(entry, end), rankings.count(row));
                ties[entity][entity] = 0;
            }
        }
    }

    private void addTo(int[] tallies, int fromEntry, int toEntry, int count) {
        for (int entry = fromEntry; entry < toEntry; entry++) {
            tallies[rankings.entity(entry)] += count;
        }
    }

    /** Each pair is visited once, by the band that holds its later entity. */
    private void countDense(Job job) {
        BitPlanes planes = new BitPlanes(rankings);
        int allWords = Tile.divideUp(rankings.rows(), Long.SIZE);
        int width = Math.min(BAND, Tile.divideUp(entities, BAND));
        int bands = Tile.divideUp(entities, width);
        for (int done = 0; done < allWords; done += planes.capacity()) {
            int firstWord = done;
            int words = Math.min(planes.capacity(), allWords - done);
            Job part = job.part((double) done / allWords, (double) (done + words) / allWords);
            part.part(0, 0.1).forEach(Tile.divideUp(words, BAND), 200L * words * entities, run -> {
                for (int word = run * BAND; word < Math.min(words, (run + 1) * BAND); word++) {
                    planes.load(word, (firstWord + word) * Long.SIZE);
                }
            });
            part.part(0.1, 1).forEach(bands, 10L * words * entities * entities, index -> {
                // The last bands have the most pairs, so they go first.
                int first = (bands - 1 - index) * width;
                int last = Math.min(entities, first + width);
                for (int opponent = 0; opponent < last; opponent++) {
                    for (int entity = Math.max(first, opponent + 1); entity < last; entity++) {
                        planes.compare(entity, opponent, words, losses, ties);
                    }
                }
            });
        }
    }

    /** Adds the wins, turns the ties into shared rankers in place, and puts blanks last where they belong there. */
    private PairCounts finish(Job job) {
        int[][] wins = new int[entities][entities];
        int[][] shared = ties;
        job.part(0, 0.8).forEach(Tile.divideUp(entities, BAND), 4L * entities * entities, band -> {
            for (int opponent = 0; opponent < entities; opponent++) {
                for (int entity = band * BAND; entity < Math.min(entities, (band + 1) * BAND); entity++) {
                    wins[entity][opponent] = losses[opponent][entity];
                    shared[entity][opponent] += losses[entity][opponent] + wins[entity][opponent];
                }
            }
        });
        if (rankings.blanksAreLast()) {
            job.part(0.8, 1).forEach(entities, 4L * entities * entities, entity -> {
                for (int opponent = 0; opponent < entities; opponent++) {
                    if (opponent != entity) {
                        losses[entity][opponent] += rankings.valuesOf(opponent) - shared[entity][opponent];
                        wins[entity][opponent] += rankings.valuesOf(entity) - shared[entity][opponent];
                        shared[entity][opponent] = rankings.rankers();
                    }
                }
            });
        }
        return new PairCounts(wins, losses, shared);
    }
}
