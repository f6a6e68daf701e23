package org.rankconfidence.estimate;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.rankings.Units;
import org.rankconfidence.work.Job;

/**
 * The {@link Kernel#DENSE} tally of {@link WeightedPairs}. A word of rankers is cut into short pieces, each with a
 * table of the weight of its every subset, so that one look-up weighs a piece's verdicts.
 */
final class DenseWeights implements BitPlanes.Tally {
    private static final int PIECE = 6;
    private static final int TABLE = 1 << PIECE;
    private static final int TABLES_PER_WORD = Tile.divideUp(Long.SIZE, PIECE);

    /** The tables of this many words stay in the cache. */
    private static final int MOST_WORDS = 32;

    /** With at most this many entities, threads share out the rankers, not the pairs. */
    private static final int FEW_ENTITIES = 128;

    private static final int ROWS_PER_STRIPE = 1 << 14;
    private static final int MOST_STRIPES = 16;

    private final Rankings rankings;
    private final Units units;
    private final WeightedPairs pairs;
    private final Word[] loaded;

    /** Each pair's weight and margin in a cluster that goes on in the next load; no rows if there can be none. */
    private final double[][] carried;

    /** The tables of 64 rankers, piece after piece. Squares and copies serve rankers who are units alone. */
    private static final class Word {
        private final double[] weights = new double[TABLES_PER_WORD * TABLE];
        private final double[] squares = new double[weights.length];
        private final double[] copies = new double[weights.length];

        /** Each piece's number of rankers, negated where a cluster ends with it. */
        private final int[] sizes = new int[Long.SIZE];

        private int pieces;
        private long tookPart;
    }

    private DenseWeights(Rankings rankings) {
        this.rankings = rankings;
        this.units = rankings.units();
        this.pairs = new WeightedPairs(rankings.entityCount());
        this.loaded = new Word[words(rankings)];
        Arrays.setAll(loaded, word -> new Word());
        this.carried = new double[carries(rankings) ? rankings.entityCount() : 0][];
        Arrays.setAll(carried, entity -> new double[2 * entity]);
    }

    private static int words(Rankings rankings) {
        return Math.min(MOST_WORDS, BitPlanes.mostWords(rankings));
    }

    private static boolean carries(Rankings rankings) {
        return rankings.units().areClusters() && rankings.rows() > words(rankings) * Long.SIZE;
    }

    private static int stripes(Rankings rankings) {
        return rankings.entityCount() > FEW_ENTITIES
                ? 1
                : Math.min(MOST_STRIPES, Tile.divideUp(rankings.rows(), ROWS_PER_STRIPE));
    }

    static long bytes(Rankings rankings) {
        int entities = rankings.entityCount();
        long each = (long) Double.BYTES * words(rankings) * 3 * TABLES_PER_WORD * TABLE
                + (carries(rankings) ? (long) Double.BYTES * entities * entities : 0);
        return BitPlanes.bytes(rankings)
                + stripes(rankings) * each
                + (stripes(rankings) - 1) * WeightedPairs.bytes(entities);
    }

    /** Stripes are cut between units, by the data alone, so sums are the same on any number of threads. */
    static WeightedPairs tally(Rankings rankings, Job job) {
        Units units = rankings.units();
        WeightedPairs[] parts = new WeightedPairs[stripes(rankings)];
        IntUnaryOperator cut =
                stripe -> units.firstRow(units.owning((int) ((long) rankings.rows() * stripe / parts.length)));
        job.forEach(parts.length, rankings.pairsPresent(), stripe -> {
            DenseWeights tally = new DenseWeights(rankings);
            new BitPlanes(rankings, words(rankings))
                    .walk(
                            cut.applyAsInt(stripe),
                            cut.applyAsInt(stripe + 1),
                            tally,
                            parts.length == 1 ? job : job.nested());
            parts[stripe] = tally.pairs;
        });
        for (int stripe = 1; stripe < parts.length; stripe++) {
            parts[0].add(parts[stripe]);
        }
        return parts[0];
    }

    @Override
    public void load(int index, int fromRow, int toRow) {
        Word word = loaded[index];
        word.pieces = 0;
        word.tookPart = 0;
        int unit = units.owning(fromRow);
        for (int first = fromRow, next, table = 0; first < toRow; table += 1 << (next - first), first = next) {
            next = Math.min(toRow, first + PIECE);
            boolean endsCluster = units.areClusters() && units.firstRow(unit + 1) <= next;
            if (endsCluster) {
                next = units.firstRow(++unit);
            }
            word.sizes[word.pieces++] = endsCluster ? first - next : next - first;
            word.weights[table] = 0;
            for (int row = first; row < next; row++) {
                word.tookPart |= (rankings.size(row) > 0 ? 1L : 0) << (row - fromRow);
                int filled = 1 << (row - first);
                extend(word.weights, table, filled, units.mass(row));
                if (!units.areClusters()) {
                    extend(word.squares, table, filled, units.mass(row) * units.share(row));
                    extend(word.copies, table, filled, rankings.count(row));
                }
            }
        }
    }

    /** Doubles a table: the new half holds the old subsets with one more ranker. */
    private static void extend(double[] tables, int table, int filled, double value) {
        for (int subset = table; subset < table + filled; subset++) {
            tables[subset + filled] = tables[subset] + value;
        }
    }

    @Override
    public void add(int entity, int earlier, BitPlanes.Verdicts verdicts, int words) {
        // The masks are reused: "own" becomes the rankers who compared the two, and "other" the entity's wins.
        for (int word = 0; word < words; word++) {
            long own = verdicts.own()[word];
            long other = verdicts.other()[word];
            long wins = own & other & ~verdicts.losses()[word] & ~verdicts.ties()[word];
            if (rankings.blanksAreLast()) {
                verdicts.own()[word] = loaded[word].tookPart;
                verdicts.other()[word] = wins | (own & ~other);
                verdicts.losses()[word] |= other & ~own;
            } else {
                verdicts.own()[word] = own & other;
                verdicts.other()[word] = wins;
            }
        }
        if (units.areClusters()) {
            addClusters(entity, earlier, verdicts.own(), verdicts.other(), verdicts.losses());
        } else {
            addRankers(entity, earlier, verdicts.own(), verdicts.other(), verdicts.losses());
        }
    }

    private void addRankers(int entity, int earlier, long[] compared, long[] wins, long[] losses) {
        double weight = 0;
        double margin = 0;
        double squaredWeights = 0;
        double squaredMargins = 0;
        double count = 0;
        for (int index = 0; index < compared.length; index++) {
            Word word = loaded[index];
            for (int piece = 0; piece < word.pieces; piece++) {
                int all = piece * TABLE + ((int) (compared[index] >>> (piece * PIECE)) & (TABLE - 1));
                int won = piece * TABLE + ((int) (wins[index] >>> (piece * PIECE)) & (TABLE - 1));
                int lost = piece * TABLE + ((int) (losses[index] >>> (piece * PIECE)) & (TABLE - 1));
                weight += word.weights[all];
                margin += word.weights[lost] - word.weights[won];
                squaredWeights += word.squares[all];
                squaredMargins += word.squares[lost | won];
                count += word.copies[all];
            }
        }
        pairs.add(entity, earlier, weight, margin, squaredWeights, squaredMargins, count);
    }

    private void addClusters(int entity, int earlier, long[] compared, long[] wins, long[] losses) {
        double openWeight = carried.length == 0 ? 0 : carried[entity][2 * earlier];
        double openMargin = carried.length == 0 ? 0 : carried[entity][2 * earlier + 1];
        double weight = 0;
        double margin = 0;
        double squaredWeights = 0;
        double squaredMargins = 0;
        long count = 0;
        for (int index = 0; index < compared.length; index++) {
            Word word = loaded[index];
            double[] weights = word.weights;
            long all = compared[index];
            long won = wins[index];
            long lost = losses[index];
            for (int piece = 0, table = 0; piece < word.pieces; piece++) {
                int size = Math.abs(word.sizes[piece]);
                int mask = (1 << size) - 1;
                openWeight += weights[table + ((int) all & mask)];
                openMargin += weights[table + ((int) lost & mask)] - weights[table + ((int) won & mask)];
                if (word.sizes[piece] < 0) {
                    weight += openWeight;
                    margin += openMargin;
                    squaredWeights += openWeight * openWeight;
                    squaredMargins += openMargin * openMargin;
                    // 1 for a weight above zero, without a branch.
                    count += -Double.doubleToRawLongBits(openWeight) >>> (Long.SIZE - 1);
                    openWeight = 0;
                    openMargin = 0;
                }
                table += mask + 1;
                all >>>= size;
                won >>>= size;
                lost >>>= size;
            }
        }
        if (carried.length > 0) {
            carried[entity][2 * earlier] = openWeight;
            carried[entity][2 * earlier + 1] = openMargin;
        }
        pairs.add(entity, earlier, weight, margin, squaredWeights, squaredMargins, (double) count);
    }
}
