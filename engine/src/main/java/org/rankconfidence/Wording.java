package org.rankconfidence;

/** How messages name a setting, so that the fix they offer is one that the reader can find. */
public enum Wording {
    DIALOG,
    COMMAND_LINE;

    /** For example {@code "Count column"}, with its quotes, or {@code --count}. */
    public String name(Setting setting) {
        return this == DIALOG ? '"' + setting.label() + '"' : setting.option();
    }

    /** For example {@code set "Blanks mean" to "Ranked last"} or {@code use --blank last}. */
    public String choose(Choice choice) {
        return this == DIALOG
                ? "set " + name(choice.setting()) + " to \"" + choice.label() + '"'
                : "use " + name(choice.setting()) + " " + choice.keyword();
    }
}
