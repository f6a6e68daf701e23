package org.rankconfidence.cli.simulate;

/** A population and a size of sample. */
record Cell(Population population, int size) {}
