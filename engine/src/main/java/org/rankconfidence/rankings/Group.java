package org.rankconfidence.rankings;

/**
 * The data of one group, which has at least two rated entities.
 *
 * @param name empty text if, and only if, there is no group column
 */
public record Group<T>(String name, T data) {}
