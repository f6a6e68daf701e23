package org.rankconfidence.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.rankconfidence.Warning;
import org.rankconfidence.work.Words;

/** A result's warnings as a chart shows them: each once, and that of narrow intervals first. */
final class WarningTexts {
    private final List<Warning> warnings;

    WarningTexts(List<Warning> warnings) {
        this.warnings = warnings.stream()
                .distinct()
                .sorted(Comparator.comparing(warning -> warning.kind() != Warning.Kind.INTERVALS_TOO_NARROW))
                .toList();
    }

    boolean has(Warning.Kind kind) {
        return warnings.stream().anyMatch(warning -> warning.kind() == kind);
    }

    /** For the top of a picture, whose warnings are at its foot; empty if there are none. */
    String caution() {
        if (has(Warning.Kind.INTERVALS_TOO_NARROW)) {
            return "Some ranges may be too narrow: see the warning.";
        }
        return warnings.isEmpty()
                ? ""
                : "Read the " + (warnings.size() == 1 ? "warning" : "warnings") + " before you rely on this.";
    }

    /** At most so many warnings, then a count of the rest. */
    List<String> paragraphs(int most) {
        List<String> messages = new ArrayList<>(warnings.stream()
                .limit(most)
                .map(warning -> "Warning: " + Labels.message(warning.message()))
                .toList());
        if (warnings.size() > most) {
            messages.add(
                    Words.count(warnings.size() - most, "more warning is", "more warnings are") + " not shown here.");
        }
        return messages;
    }
}
