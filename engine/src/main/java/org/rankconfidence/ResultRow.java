package org.rankconfidence;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row of a {@link ResultTable}.
 *
 * @param id unique within its table, and fit to be a RowID
 * @param cells one for each column, null where there is no value
 */
public record ResultRow(String id, List<@Nullable Object> cells) {}
