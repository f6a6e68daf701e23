package org.rankconfidence.report;

import org.jspecify.annotations.Nullable;
import org.rankconfidence.period.CarryOver;

/**
 * One group's result.
 *
 * @param corrected the carry-over between periods that its errors allow for, which the reading must mention
 */
public record Analysed<R>(R result, @Nullable CarryOver corrected) {}
