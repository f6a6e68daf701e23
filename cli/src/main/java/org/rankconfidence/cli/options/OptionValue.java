package org.rankconfidence.cli.options;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.rankconfidence.Choice;
import org.rankconfidence.ValueRange;

/** Reads an enum constant by its keyword, a number, a range or an encoding, and says what is allowed if it cannot. */
public final class OptionValue {
    private OptionValue() {}

    public static Object of(String text, Class<?> type) {
        if (type.isEnum()) {
            return constant(text, type);
        }
        if (type == Charset.class) {
            return charset(text);
        }
        if (type == ValueRange.class) {
            return range(text);
        }
        try {
            return isWhole(type) ? (Object) Integer.valueOf(text) : Double.valueOf(text);
        } catch (NumberFormatException e) {
            throw refusal(text, isWhole(type) ? "a whole number such as 3" : "a number such as 0.95");
        }
    }

    private static boolean isWhole(Class<?> type) {
        return type == int.class || type == Integer.class;
    }

    public static boolean isNumber(Class<?> type) {
        return isWhole(type) || type == double.class || type == Double.class;
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name.strip());
        } catch (IllegalArgumentException e) {
            throw refusal(name, "an encoding such as utf-8, windows-1250, macroman, gbk or shift_jis");
        }
    }

    private static ValueRange range(String text) {
        int comma = text.indexOf(',');
        try {
            return new ValueRange(
                    Double.parseDouble(text.substring(0, Math.max(0, comma))),
                    Double.parseDouble(text.substring(comma + 1)));
        } catch (NumberFormatException e) {
            throw refusal(text, "two numbers with a comma between them, such as 1,5");
        }
    }

    private static Object constant(String text, Class<?> type) {
        List<String> keywords = new ArrayList<>();
        for (Object constant : type.getEnumConstants()) {
            if (keyword(constant).equalsIgnoreCase(text)) {
                return constant;
            }
            keywords.add(keyword(constant));
        }
        throw refusal(text, "one of " + String.join(", ", keywords));
    }

    private static String keyword(Object constant) {
        return constant instanceof Choice choice
                ? choice.keyword()
                : ((Enum<?>) constant).name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static Mistake refusal(String text, String expected) {
        return new Mistake('"' + text + "\" is not " + expected);
    }
}
