package org.rankconfidence.strength;

import java.util.Arrays;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.work.Job;

/**
 * All that the fit needs of the data: how much each pair met, and how much each entity lost in all. The first side's
 * advantage is fitted as one more entity, the last, that joins the second side of every game: its weakness helps the
 * first.
 */
final class Meetings {
    private final double[][] games;

    /** Row i, column k: the games with i on the first side. It has no rows where no advantage is fitted. */
    private final double[][] hosted;

    private final double[] excessLosses;
    private final double[] played;

    Meetings(Results results, Job job) {
        Rankings rankings = results.rankings();
        int entities = rankings.entityCount();
        this.games = new double[entities][entities];
        this.hosted = new double[results.advantage() ? entities : 0][entities];
        this.excessLosses = new double[parameters()];
        this.played = new double[parameters()];
        double[] own = new double[entities];
        double everyPair = 0;
        double everyEntity = 0;
        Pace pace = new Pace(job, rankings.rows());
        for (int row = 0; row < rankings.rows(); row++) {
            if (!rankings.compares(row)) {
                continue;
            }
            double weight = rankings.units().mass(row) / results.opponents(row);
            results.excessLosses(row, own);
            for (int at = 0; at < rankings.size(row); at++) {
                excessLosses[rankings.entity(rankings.start(row) + at)] += weight * own[at];
            }
            everyEntity += weight * results.blankExcess(row);
            if (results.hasSides(row)) {
                addHosted(results, row, weight);
            } else if (results.placesAll(row)) {
                everyPair += weight;
            } else {
                addPairs(rankings, row, weight);
            }
            pace.after(row, rankings.size(row));
        }
        for (int entity = 0; entity < entities; entity++) {
            excessLosses[entity] += everyEntity;
            for (int before = 0; before < entity; before++) {
                games[entity][before] += games[before][entity] + everyPair;
                games[before][entity] = games[entity][before];
            }
        }
        for (int entity = 0; entity < entities; entity++) {
            played[entity] += Arrays.stream(games[entity]).sum();
        }
    }

    private void addHosted(Results results, int row, double weight) {
        hosted[results.first(row)][results.second(row)] += weight;
        excessLosses[games.length] -= weight * results.firstExcessLoss(row);
        played[results.first(row)] += weight;
        played[results.second(row)] += weight;
        played[games.length] += weight;
    }

    /** Each pair goes to one of its two cells. */
    private void addPairs(Rankings rankings, int row, double weight) {
        int start = rankings.start(row);
        for (int entry = start + 1; entry < rankings.start(row + 1); entry++) {
            double[] met = games[rankings.entity(entry)];
            for (int ahead = start; ahead < entry; ahead++) {
                met[rankings.entity(ahead)] += weight;
            }
        }
    }

    int entityCount() {
        return games.length;
    }

    boolean hasAdvantage() {
        return hosted.length > 0;
    }

    /** The entities, and then the advantage where there is one. */
    int parameters() {
        return games.length + (hasAdvantage() ? 1 : 0);
    }

    /** The games on neutral ground. */
    double games(int entity, int opponent) {
        return games[entity][opponent];
    }

    /** Only where there is an advantage. */
    double hosted(int first, int second) {
        return hosted[first][second];
    }

    boolean met(int entity, int other) {
        return games[entity][other] > 0 || (hasAdvantage() && hosted[entity][other] + hosted[other][entity] > 0);
    }

    double played(int entity) {
        return played[entity];
    }

    /** The losses beyond half of the games played. */
    double excessLosses(int entity) {
        return excessLosses[entity];
    }
}
