package org.rankconfidence.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rankconfidence.Warning;
import org.rankconfidence.work.Words;

/** A result's warnings as a chart shows them: each once, and that of narrow intervals first. */
final class WarningTexts {
    /** What a warning says after its first sentence that another of its kind says too. */
    private record Advice(Warning.Kind kind, List<String> sentences) {}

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

    /** At most so many warnings, then a count of the rest. Those with the same advice are one paragraph. */
    List<String> paragraphs(int most) {
        List<Warning> shown = warnings.subList(0, Math.min(most, warnings.size()));
        Map<Advice, List<Warning>> byAdvice = new LinkedHashMap<>();
        for (Warning warning : shown) {
            byAdvice.computeIfAbsent(advice(warning, shown), key -> new ArrayList<>())
                    .add(warning);
        }
        List<String> messages = new ArrayList<>();
        byAdvice.forEach((advice, alike) -> {
            if (advice.sentences().isEmpty() || alike.size() == 1) {
                alike.forEach(warning -> messages.add("Warning: " + Labels.message(warning.message())));
            } else {
                Stream<String> findings = alike.stream()
                        .flatMap(warning -> sentences(warning).stream())
                        .filter(sentence -> !advice.sentences().contains(sentence));
                messages.add(Stream.concat(findings, advice.sentences().stream())
                        .collect(Collectors.joining(" ", "Warning: ", "")));
            }
        });
        if (warnings.size() > most) {
            messages.add(
                    Words.count(warnings.size() - most, "more warning is", "more warnings are") + " not shown here.");
        }
        return messages;
    }

    private static Advice advice(Warning warning, List<Warning> all) {
        List<String> elsewhere = all.stream()
                .filter(other -> other.kind() == warning.kind() && !other.equals(warning))
                .flatMap(other -> sentences(other).stream())
                .toList();
        return new Advice(
                warning.kind(),
                sentences(warning).stream().skip(1).filter(elsewhere::contains).toList());
    }

    /** A full stop between quotes is part of a user's text. */
    private static List<String> sentences(Warning warning) {
        String text = Labels.message(warning.message());
        List<String> sentences = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int at = 0; at < text.length(); at++) {
            quoted ^= text.charAt(at) == '"';
            if (!quoted && text.startsWith(". ", at)) {
                sentences.add(text.substring(start, at + 1));
                start = at + 2;
            }
        }
        sentences.add(text.substring(start));
        return sentences;
    }
}
