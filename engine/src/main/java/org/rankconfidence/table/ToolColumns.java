package org.rankconfidence.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the columns that Qualtrics adds to a question: the random order in which it showed the items, which looks just
 * like a ranking, and the timers of its page.
 */
final class ToolColumns {
    private static final Pattern ORDER_CODE = Pattern.compile("DO-(?:Q|BR|BL)-.+|(?:Q|FL_)[\\w.#]+_DO(?:_.+)?");
    private static final Pattern BETWEEN_PARTS = Pattern.compile(" - |: ");
    private static final Pattern LAST_PART = Pattern.compile("[-_] ?([^-_]{1,30})$");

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
        return title -> {
            String code = title.code().isEmpty() ? title.name() : title.code();
            Kind kind = kind(title, byPattern);
            return (code.contains("DO") && ORDER_CODE.matcher(code).matches())
                    || (kind != Kind.OTHER && (timed || kind != Kind.TIMER_PERHAPS));
        };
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
