package org.rankconfidence;

import java.util.List;

/** An output table. Rows are made as they are read, so a large table takes little memory. */
public interface ResultTable extends Iterable<ResultRow> {
    List<ResultColumn> columns();

    long rowCount();
}
