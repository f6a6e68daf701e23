package org.rankconfidence;

/** The two ends of a scale, such as 1 and 5 for stars. */
public record ValueRange(double low, double high) {}
