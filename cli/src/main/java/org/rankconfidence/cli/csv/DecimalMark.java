package org.rankconfidence.cli.csv;

/** The sign between a number's whole part and its fraction. The other sign then groups thousands. */
public enum DecimalMark {
    POINT,
    COMMA
}
