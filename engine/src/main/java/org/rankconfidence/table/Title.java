package org.rankconfidence.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the header rows say of one column.
 *
 * @param name the whole of it, as messages show it
 * @param code a short name in a row of its own, such as "Q4_1"; or empty text
 * @param question the question, where a row of its own holds it or a slash ends it; or empty text
 */
public record Title(String name, String code, String question) {
    private static final String JOINT = " - ";
    private static final Pattern BRACKETED = Pattern.compile("(?s)(.*?)\\s*\\[((?:[^\\[\\]]|\\[[^\\]]*\\])+)\\]");
    private static final Pattern LIME_CODE = Pattern.compile("(?s)(\\w+)\\[\\w+\\]\\.\\s*(.*)");
    private static final Pattern CODED = Pattern.compile("(?s)([A-Za-z]{1,4}\\d+[A-Za-z]?(?:[._#]\\d+)*?)[._#r](\\w+)");
    private static final Pattern JOINED = Pattern.compile("(?s)(.+) [-\u2013] (.+)");
    private static final Pattern AFTER_SENTENCE = Pattern.compile("(?s)(.{15,}[?:])[-.\\s]\\s*(\\S.*)");
    private static final Pattern LETTERED = Pattern.compile("(?s)(Q?\\d{1,3})[a-z][.)] (.+)");
    private static final Pattern NUMBERED = Pattern.compile("(?s)(Q?\\d{1,3})[.)] (.+)");
    private static final Pattern OWN_CODE = Pattern.compile("(.+?)_\\d+(?:_TEXT)?");

    /**
     * A column as one item of a question.
     *
     * @param key the same for all the question's columns; empty where the name shows no question
     */
    public record Part(String key, String question, String item) {}

    static Title of(String header) {
        return new Title(CellText.clean(header), "", "");
    }

    static Title under(String question, String item) {
        return new Title(question + JOINT + item, "", question);
    }

    boolean isDisplayOrder() {
        return ToolColumns.among(List.of(this)).test(this);
    }

    /** Splits forms such as {@code Venue [Harbour]}, {@code Venue - Harbour} and {@code Q4_1}. */
    public Part part() {
        if (!question.isEmpty()) {
            int item = name.startsWith(JOINT, question.length())
                    ? question.length() + JOINT.length()
                    : name.indexOf('/', question.length()) + 1;
            return new Part(question, question, name.substring(item));
        }
        if (name.length() > CellText.LONGEST) {
            return new Part("", "", name);
        }
        Matcher lime = LIME_CODE.matcher(name);
        if (lime.matches()) {
            Part text = split(lime.group(2));
            return new Part(lime.group(1), lime.group(1) + ". " + text.question(), text.item());
        }
        Part text = split(name);
        Matcher coded = (CODED.matcher(code).matches() ? CODED : OWN_CODE).matcher(code);
        return coded.matches()
                ? new Part(coded.group(1), (coded.group(1) + " " + text.question()).strip(), text.item())
                : text;
    }

    private static Part split(String name) {
        Matcher parts = BRACKETED.matcher(name);
        if (name.endsWith("]") && parts.matches()) {
            return new Part(parts.group(1) + "[]", parts.group(1), CellText.clean(parts.group(2)));
        }
        for (Pattern form : List.of(CODED, LETTERED, AFTER_SENTENCE, JOINED, NUMBERED)) {
            parts = form.matcher(name);
            if (parts.matches()) {
                return new Part(parts.group(1), parts.group(1), parts.group(2).replaceFirst("^[-\u2013] ", ""));
            }
        }
        return new Part("", "", name);
    }
}
