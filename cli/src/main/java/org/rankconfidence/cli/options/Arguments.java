package org.rankconfidence.cli.options;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A command's options, and what was typed for them. Picocli writes the help, but does not parse: it refuses values
 * that tables do hold, such as "--", and its start takes a quarter of a small run.
 */
public final class Arguments {
    private static final String END_OF_OPTIONS = "--";

    private final Map<String, Option> declared = new LinkedHashMap<>();
    private final Map<String, List<String>> typed = new HashMap<>();
    private final List<String> operands = new ArrayList<>();
    private final List<String> unknown = new ArrayList<>();

    public void add(Option option) {
        declared.put(option.name(), option);
    }

    public List<Option> options() {
        return List.copyOf(declared.values());
    }

    /** Takes {@code --name value} and {@code --name=value}. A value may start with a minus. */
    public void parse(List<String> words) {
        for (int at = 0; at < words.size(); at++) {
            String word = words.get(at);
            Option option = optionOf(word);
            if (word.equals(END_OF_OPTIONS)) {
                operands.addAll(words.subList(at + 1, words.size()));
                return;
            } else if (option == null) {
                (word.startsWith("-") && word.length() > 1 ? unknown : operands).add(word);
            } else if (word.length() > option.name().length()) {
                take(option, word.substring(option.name().length() + 1));
            } else if (option.isFlag()) {
                typed.put(option.name(), List.of(""));
            } else if (at + 1 < words.size() && optionOf(words.get(at + 1)) == null) {
                take(option, words.get(++at));
            } else {
                throw new Mistake(option.name() + " needs a value, as in " + option.name() + "=" + option.label());
            }
        }
    }

    private @Nullable Option optionOf(String word) {
        return declared.get(word.indexOf('=') < 0 ? word : word.substring(0, word.indexOf('=')));
    }

    private void take(Option option, String value) {
        List<String> texts = new ArrayList<>(texts(option.name()));
        if (option.isFlag()) {
            throw new Mistake(option.name() + " takes no value");
        }
        if (!texts.isEmpty() && !option.repeats()) {
            throw new Mistake(option.name() + " is given twice, but this command takes only one");
        }
        texts.add(value);
        typed.put(option.name(), List.copyOf(texts));
    }

    /** The words that belong to no option, such as a file's name. */
    public List<String> operands() {
        return List.copyOf(operands);
    }

    /** The words that look like options, but are none that was added. */
    public List<String> unknown() {
        return List.copyOf(unknown);
    }

    /** In the order in which they were typed. */
    public List<String> texts(String option) {
        return typed.getOrDefault(option, List.of());
    }

    public Optional<String> text(String option) {
        return has(option) ? Optional.of(texts(option).get(0)) : Optional.empty();
    }

    /** The type is one that {@link OptionValue} reads. */
    public <T> Optional<T> value(String option, Class<T> type) {
        try {
            return has(option)
                    ? Optional.of(type.cast(OptionValue.of(texts(option).get(0), type)))
                    : Optional.empty();
        } catch (Mistake e) {
            throw new Mistake("Invalid value for option '" + option + "': " + e.getMessage());
        }
    }

    boolean has(String option) {
        return typed.containsKey(option);
    }
}
