package org.rankconfidence.knime.tests;

/** The two nodes, under the names that saved workflows and users know. */
enum Kind {
    ESTIMATOR("org.rankconfidence.knime.EstimatorNodeFactory", "Pairwise Rank Estimator"),
    INTERVALS("org.rankconfidence.knime.IntervalNodeFactory", "Worst-Best Rank CI");

    final String factory;
    final String title;

    Kind(String factory, String title) {
        this.factory = factory;
        this.title = title;
    }
}
