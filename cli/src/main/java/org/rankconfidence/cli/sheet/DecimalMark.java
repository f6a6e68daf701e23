package org.rankconfidence.cli.sheet;

/** The sign between a number's whole part and its fraction. The other sign then groups thousands. */
public enum DecimalMark {
    POINT,
    COMMA
}
