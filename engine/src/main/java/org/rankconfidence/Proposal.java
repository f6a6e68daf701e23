package org.rankconfidence;

/**
 * One way to rank a table.
 *
 * @param title as a user would say it, such as "Store by Rating". It does not depend on the number of rows, and picks
 *     this proposal when it is given to {@link DataOptions#withQuestion}
 */
public record Proposal(String title, Reading reading) {}
