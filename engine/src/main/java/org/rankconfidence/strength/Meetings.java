package org.rankconfidence.strength;

import java.util.Arrays;
import org.rankconfidence.rankings.Rankings;
import org.rankconfidence.work.Job;

/** All that the fit needs of the data: how much each pair met, and how much each entity lost in all. */
final class Meetings {
    private final double[][] games;
    private final double[] excessLosses;
    private final double[] played;

    Meetings(Results results, Job job) {
        Rankings rankings = results.rankings();
        int entities = rankings.entityCount();
        this.games = new double[entities][entities];
        this.excessLosses = new double[entities];
        this.played = new double[entities];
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
            if (results.placesAll(row)) {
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
        Arrays.setAll(played, entity -> Arrays.stream(games[entity]).sum());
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

    double games(int entity, int opponent) {
        return games[entity][opponent];
    }

    double played(int entity) {
        return played[entity];
    }

    /** The losses beyond half of the games played. */
    double excessLosses(int entity) {
        return excessLosses[entity];
    }
}
