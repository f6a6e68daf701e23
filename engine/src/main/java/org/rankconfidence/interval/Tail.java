package org.rankconfidence.interval;

/** A p-value that, for each sample size, falls as the statistic grows. */
interface Tail {
    double pValue(double statistic, int size);
}
