package org.rankconfidence.knime.tests;

import java.util.List;

/** The nodes, under the names that saved workflows and users know. */
enum Kind {
    ESTIMATOR("EstimatorNodeFactory", "Pairwise Rank Estimator", "Ranking", "Pairs", "Rankers"),
    INTERVALS("IntervalNodeFactory", "Worst-Best Rank CI", "Intervals", "Chart"),
    COMPARISON("ComparisonNodeFactory", "Rank Comparison", "Changes", "Chart");

    /** Those whose first table is a ranking. */
    static final List<Kind> RANKING = List.of(ESTIMATOR, INTERVALS);

    final String factory;
    final String title;
    final List<String> ports;

    Kind(String factory, String title, String... ports) {
        this.factory = "org.rankconfidence.knime." + factory;
        this.title = title;
        this.ports = List.of(ports);
    }

    int tables() {
        return ports.contains("Chart") ? ports.size() - 1 : ports.size();
    }
}
