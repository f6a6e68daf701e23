package org.rankconfidence.cli;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.rankconfidence.Choice;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/**
 * Reads an enum constant by its keyword, a number or an encoding, with a message that says what is allowed.
 *
 * <p>A lambda in its place would keep picocli's own converters out of the launcher's class archive.
 */
record OptionValue(Class<?> type) implements ITypeConverter<Object> {
    @SuppressWarnings("unchecked") // Each converter returns a value of the type that it is registered for.
    static void register(CommandLine command) {
        for (OptionSpec option : command.getCommandSpec().options()) {
            for (Class<?> type : option.auxiliaryTypes()) {
                if (type.isEnum() || type == int.class || type == double.class || type == Charset.class) {
                    command.registerConverter((Class<Object>) type, new OptionValue(type));
                }
            }
        }
    }

    @Override
    public Object convert(String text) {
        if (type == Charset.class) {
            return charset(text);
        }
        try {
            if (type == int.class) {
                return Integer.valueOf(text);
            }
            return type == double.class ? Double.valueOf(text) : constant(text);
        } catch (NumberFormatException e) {
            String expected = type == int.class ? "a whole number such as 3" : "a number such as 0.95";
            throw new TypeConversionException('"' + text + "\" is not " + expected);
        }
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name.strip());
        } catch (IllegalArgumentException e) {
            throw new TypeConversionException(
                    '"' + name + "\" is not an encoding such as utf-8, windows-1250, macroman, gbk or shift_jis");
        }
    }

    private Object constant(String text) {
        Object[] constants = type.getEnumConstants();
        List<String> keywords =
                Arrays.stream(constants).map(OptionValue::keyword).toList();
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
}
