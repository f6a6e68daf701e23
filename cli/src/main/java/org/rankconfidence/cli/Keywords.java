package org.rankconfidence.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.rankconfidence.Choice;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/** Reads option values: enum constants by their keywords, and numbers, with messages that say what is allowed. */
final class Keywords {
    private Keywords() {}

    static void register(CommandLine commands) {
        for (CommandLine command : commands.getSubcommands().values()) {
            for (OptionSpec option : command.getCommandSpec().options()) {
                for (Class<?> type : option.auxiliaryTypes()) {
                    if (type.isEnum()) {
                        register(command, type);
                    }
                }
            }
        }
        commands.registerConverter(int.class, Keywords::wholeNumber);
        commands.registerConverter(double.class, Keywords::decimal);
    }

    private static <T> void register(CommandLine command, Class<T> type) {
        command.registerConverter(type, text -> constant(type, text));
    }

    private static <T> T constant(Class<T> type, String text) {
        T[] constants = type.getEnumConstants();
        List<String> keywords = Arrays.stream(constants).map(Keywords::keyword).toList();
        int index = keywords.indexOf(text.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new TypeConversionException('"' + text + "\" is not one of " + String.join(", ", keywords));
        }
        return constants[index];
    }

    private static String keyword(Object constant) {
        return constant instanceof Choice choice
                ? choice.keyword()
                : ((Enum<?>) constant).name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static int wholeNumber(String text) {
        try {
            return Integer.parseInt(text);
        } catch (NumberFormatException e) {
            throw new TypeConversionException('"' + text + "\" is not a whole number such as 3");
        }
    }

    private static double decimal(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw new TypeConversionException('"' + text + "\" is not a number such as 0.95");
        }
    }
}
