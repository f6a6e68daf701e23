package org.rankconfidence.work;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rankconfidence.Warning;

/** Collects warnings, and keeps them few: those of one kind and topic from several groups become one. */
public final class Warnings {
    private final List<Warning> general = new ArrayList<>();
    private final Map<Warning.Kind, Map<String, Repeated>> byKind = new EnumMap<>(Warning.Kind.class);
    private final Map<String, List<Warning>> byGroup = new HashMap<>();

    /** Adds a warning about the whole table. */
    public void add(Warning warning) {
        general.add(warning);
    }

    /** Adds a warning about one group. The group is empty text where there is no group column. */
    public void add(String group, Warning warning) {
        add(group, "", warning);
    }

    /** The same where one kind covers several findings. Only warnings on the same topic stand for each other. */
    public void add(String group, String topic, Warning warning) {
        if (group.isEmpty()) {
            add(warning);
        } else {
            byGroup.computeIfAbsent(group, name -> new ArrayList<>()).add(warning);
            byKind.computeIfAbsent(warning.kind(), kind -> new LinkedHashMap<>())
                    .computeIfAbsent(topic, key -> new Repeated(warning, new ArrayList<>()))
                    .groups()
                    .add(group);
        }
    }

    /** Those that bear on one group, unmerged: the whole table's, its question's, and its own. */
    public List<Warning> about(List<String> key) {
        List<Warning> found = new ArrayList<>(general);
        if (key.size() > 1) {
            found.addAll(byGroup.getOrDefault(key.get(key.size() - 1), List.of()));
        }
        found.addAll(byGroup.getOrDefault(String.join(" / ", key), List.of()));
        return found;
    }

    public List<Warning> toList() {
        return Stream.concat(
                        general.stream(),
                        byKind.values().stream()
                                .flatMap(topics -> topics.values().stream())
                                .map(Repeated::merged))
                .toList();
    }

    private record Repeated(Warning first, List<String> groups) {
        Warning merged() {
            String message = "Group " + Words.quote(groups.get(0)) + ": " + first.message();
            if (groups.size() > 1) {
                message += " This warning also applies to " + (groups.size() == 2 ? "group " : "groups ")
                        + Words.list(groups.subList(1, groups.size())) + ".";
            }
            return new Warning(first.kind(), message);
        }
    }
}
