package org.rankconfidence.knime;

import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MaxValidation;

/** The upper limit of a confidence level. */
final class BelowOne extends MaxValidation {
    @Override
    protected double getMax() {
        return 1;
    }

    @Override
    public boolean isExclusive() {
        return true;
    }

    @Override
    public String getErrorMessage() {
        return "The value must be below 1. For 95%, enter 0.95.";
    }
}
