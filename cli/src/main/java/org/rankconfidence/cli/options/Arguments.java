package org.rankconfidence.cli.options;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Stack;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;

/** A command's options, and what was typed for them once the command line is parsed. */
public final class Arguments {
    private final CommandSpec command;
    private final Map<String, List<String>> typed = new HashMap<>();

    public Arguments(CommandSpec command) {
        this.command = command;
    }

    public void add(Option option) {
        OptionSpec.Builder spec = OptionSpec.builder(option.name()).description(option.help());
        if (!option.label().isEmpty()) {
            spec.type(String.class).paramLabel(option.label()).preprocessor(new Collector(option));
        }
        command.addOption(spec.build());
    }

    /** In the order in which they were typed. */
    public List<String> texts(String option) {
        return typed.getOrDefault(option, List.of());
    }

    public Optional<String> text(String option) {
        List<String> texts = texts(option);
        return texts.isEmpty() ? Optional.empty() : Optional.of(texts.get(0));
    }

    /** The type is one that {@link OptionValue} reads. */
    public <T> Optional<T> value(String option, Class<T> type) {
        Optional<String> text = text(option);
        try {
            return text.isEmpty()
                    ? Optional.empty()
                    : Optional.of(type.cast(new OptionValue(type).convert(text.get())));
        } catch (TypeConversionException e) {
            throw mistake("Invalid value for option '" + option + "': " + e.getMessage());
        }
    }

    boolean flag(String option) {
        OptionSpec spec = command.findOption(option);
        return spec != null && Boolean.TRUE.equals(spec.getValue());
    }

    private ParameterException mistake(String message) {
        return new ParameterException(command.commandLine(), message);
    }

    /** Left to itself, picocli refuses values that tables do hold, such as "--" and "-high". */
    private final class Collector implements IParameterPreprocessor {
        private final Option option;

        Collector(Option option) {
            this.option = option;
        }

        @Override
        @SuppressWarnings("JdkObsolete") // The stack is picocli's.
        public boolean preprocess(Stack<String> rest, CommandSpec spec, ArgSpec arg, Map<String, Object> info) {
            boolean attached = "=".equals(info.get("separator"));
            if (rest.isEmpty() || (!attached && isOption(rest.peek()))) {
                throw mistake(option.name() + " needs a value, as in " + option.name() + "=" + option.label());
            }
            List<String> texts = new ArrayList<>(texts(option.name()));
            if (!texts.isEmpty() && !option.repeats()) {
                throw mistake(option.name() + " is given twice, but " + command.name() + " takes only one");
            }
            texts.add(rest.pop());
            typed.put(option.name(), List.copyOf(texts));
            return true;
        }

        private boolean isOption(String word) {
            return command.optionsMap().containsKey(word.split("=", 2)[0]);
        }
    }
}
