package org.rankconfidence.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the columns that Qualtrics adds to the answers: a response's status, the random order in which it showed the
 * items, which looks just like a ranking, and the timers of a page.
 */
final class ToolColumns {
    private static final Pattern ORDER_CODE = Pattern.compile("DO-(?:Q|BR|BL)-.+|(?:Q|FL_)[\\w.#]+_DO(?:_.+)?");
    private static final Pattern BETWEEN_PARTS = Pattern.compile(" - |: ");
    private static final Pattern LAST_PART = Pattern.compile("[-_] ?([^-_]{1,30})$");

    /** Codes of its records that are ordinary words in any other table. */
    private static final Set<String> PLAIN_CODES = Set.of("Status", "Progress", "Finished");

    private static final int RECORDS_AMONG_FIRST = 20;

    private enum Kind {
        DISPLAY_ORDER,
        TIMER,
        /** Like "Banner - Click Count", which is a timer only beside a sure one. */
        TIMER_PERHAPS,
        OTHER
    }

    private ToolColumns() {}

    static Predicate<Title> among(List<Title> titles) {
        Map<String, Kind> byPattern = new HashMap<>();
        titles.forEach(title -> kind(title, byPattern));
        boolean timed = byPattern.containsValue(Kind.TIMER);
        boolean qualtrics = titles.stream()
                .limit(RECORDS_AMONG_FIRST)
                .anyMatch(title -> code(title).equals("StartDate"));
        return title -> {
            String code = code(title);
            Kind kind = kind(title, byPattern);
            return (qualtrics && PLAIN_CODES.contains(code))
                    || (code.contains("DO") && ORDER_CODE.matcher(code).matches())
                    || (kind != Kind.OTHER && (timed || kind != Kind.TIMER_PERHAPS));
        };
    }

    private static String code(Title title) {
        return title.code().isEmpty() ? title.name() : title.code();
    }

    private static Kind kind(Title title, Map<String, Kind> byPattern) {
        String name = title.name();
        boolean joined = name.indexOf('-') >= 0 || name.indexOf('_') >= 0 || name.indexOf(':') >= 0;
        return joined && name.indexOf(' ') >= 0
                ? byPattern.computeIfAbsent(Heading.pattern(name), ToolColumns::kind)
                : Kind.OTHER;
    }

    private static Kind kind(String name) {
        String[] parts = BETWEEN_PARTS.split(name, -1);
        for (String part : parts) {
            if (parts.length > 1 && Meaning.isShort(part) && Phrases.of(part).is("display-order")) {
                return Kind.DISPLAY_ORDER;
            }
        }
        Matcher last = LAST_PART.matcher(name);
        return Phrases.of(last.find() ? last.group(1) : "")
                .whole("page-timer")
                .map(hit -> hit.isWeak() ? Kind.TIMER_PERHAPS : Kind.TIMER)
                .orElse(Kind.OTHER);
    }
}
