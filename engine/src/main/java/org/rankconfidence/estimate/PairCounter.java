package org.rankconfidence.estimate;

import java.util.List;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.work.Job;

/** Tallies, for every two entities that a ranker placed, which was ahead. */
final class PairCounter implements BitPlanes.Tally {
    /** Entities that share one pass over the opponents, while those are in the cache. */
    private static final int BAND = 16;

    private final Rankings rankings;
    private final int entities;
    private final int[][] losses;
    private final int[][] ties;

    /** For each loaded word, one mask of rankers for each bit of their counts. */
    private final long[][] countBits;

    PairCounter(Rankings rankings) {
        this.rankings = rankings;
        this.entities = rankings.entityCount();
        this.losses = new int[entities][entities];
        this.ties = new int[entities][entities];
        this.countBits = new long[BitPlanes.mostWords(rankings)][];
    }

    PairCounts count(Kernel kernel, Job job) {
        if (kernel == Kernel.SPARSE) {
            countSparse(job.part(0, 0.9));
        } else {
            new BitPlanes(rankings, countBits.length).walk(0, rankings.rows(), this, job.part(0, 0.9));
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

    @Override
    public void load(int word, int fromRow, int toRow) {
        int anyCount = 0;
        for (int row = fromRow; row < toRow; row++) {
            anyCount |= rankings.count(row);
        }
        countBits[word] = new long[Integer.SIZE - Integer.numberOfLeadingZeros(anyCount)];
        for (int bit = 0; bit < countBits[word].length; bit++) {
            for (int row = fromRow; row < toRow; row++) {
                countBits[word][bit] |= (long) (rankings.count(row) >> bit & 1) << (row - fromRow);
            }
        }
    }

    @Override
    public void add(int entity, int earlier, BitPlanes.Verdicts verdicts, int words) {
        int lost = 0;
        int level = 0;
        int shared = 0;
        for (int word = 0; word < words; word++) {
            long[] counts = countBits[word];
            for (int bit = 0; bit < counts.length; bit++) {
                lost += Long.bitCount(verdicts.losses()[word] & counts[bit]) << bit;
                level += Long.bitCount(verdicts.ties()[word] & counts[bit]) << bit;
                shared += Long.bitCount(verdicts.own()[word] & verdicts.other()[word] & counts[bit]) << bit;
            }
        }
        losses[entity][earlier] += lost;
        losses[earlier][entity] += shared - lost - level;
        ties[entity][earlier] += level;
        ties[earlier][entity] += level;
    }

    /** Adds the wins, turns the ties into shared rankers in place, and puts blanks last where they belong there. */
    private PairCounts finish(Job job) {
        int[][] wins = new int[entities][entities];
        int[][] shared = ties;
        job.part(0, 0.8).forEach(Tile.divideUp(entities, BAND), 4L * entities * entities, band -> {
            int last = Math.min(entities, (band + 1) * BAND);
            for (int opponent = 0; opponent < entities; opponent++) {
                int[] column = losses[opponent];
                for (int entity = band * BAND; entity < last; entity++) {
                    wins[entity][opponent] = column[entity];
                }
            }
            for (int entity = band * BAND; entity < last; entity++) {
                Vectors.addTwo(shared[entity], losses[entity], wins[entity]);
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
