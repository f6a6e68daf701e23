package org.rankconfidence;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The immutable values behind a set of options. A setting that was never given has no entry. */
record SettingValues(Map<Setting, Object> entries) {
    static SettingValues of(Map<Setting, Object> entries) {
        return new SettingValues(new EnumMap<>(entries));
    }

    boolean has(Setting setting) {
        return entries.containsKey(setting);
    }

    <T> Optional<T> get(Setting setting, Class<T> type) {
        return Optional.ofNullable(type.cast(entries.get(setting)));
    }

    @SuppressWarnings("unchecked") // Only withTexts stores a list.
    List<String> texts(Setting setting) {
        return (List<String>) entries.getOrDefault(setting, List.of());
    }

    SettingValues with(Setting setting, @Nullable Object value) {
        Map<Setting, Object> copy = new EnumMap<>(entries);
        if (value == null) {
            copy.remove(setting);
        } else {
            copy.put(setting, value);
        }
        return new SettingValues(copy);
    }

    SettingValues withTexts(Setting setting, List<String> texts) {
        return with(setting, texts.isEmpty() ? null : List.copyOf(texts));
    }

    @Override
    public String toString() {
        return entries.entrySet().stream()
                .map(entry -> entry.getKey().name().toLowerCase(Locale.ROOT) + "=" + entry.getValue())
                .collect(Collectors.joining(", ", "[", "]"));
    }
}
