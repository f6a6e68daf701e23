package org.rankconfidence.cli.options;

/**
 * An option of a command.
 *
 * @param label stands for the value in the help; empty for a flag, which takes none
 * @param help may hold line breaks
 */
public record Option(String name, String label, boolean repeats, String help) {
    public Option(String name, String label, String help) {
        this(name, label, false, help);
    }

    public boolean isFlag() {
        return label.isEmpty();
    }

    Option repeating() {
        return new Option(name, label, true, help);
    }
}
