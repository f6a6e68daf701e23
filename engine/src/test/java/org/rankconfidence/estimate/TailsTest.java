package org.rankconfidence.estimate;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class TailsTest {
    private static final double[] TAILS = {0.49, 0.3, 0.025, 1e-4, 1.1e-7, 0.9e-7, 1e-12, 1e-17, 1e-24};

    @Test
    void aQuantileGivesBackItsTailHoweverSmall() {
        for (double tail : TAILS) {
            assertEquals(1, Tails.normalBelow(-Tails.normalDistance(tail)) / tail, 1e-8);
            for (double degrees : new double[] {1, 2, 4.5, 15, 400, 1e5, 1e8, Double.POSITIVE_INFINITY}) {
                double distance = Tails.studentDistance(tail, degrees);
                assertEquals(1, Tails.studentTwoSided(distance, degrees) / 2 / tail, 1e-7, tail + " " + degrees);
            }
        }
    }

    @Test
    void quantilesWithOneAndTwoDegreesOfFreedomMatchTheirClosedForms() {
        for (double tail : TAILS) {
            assertEquals(1, Tails.studentDistance(tail, 1) * Math.tan(Math.PI * tail), 1e-9);
            assertEquals(1, Tails.studentDistance(tail, 2) * Math.sqrt(2 * tail * (1 - tail)) / (1 - 2 * tail), 1e-9);
        }
    }
}
