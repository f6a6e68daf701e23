package org.rankconfidence.cli;

import java.io.IOException;
import org.rankconfidence.Proposal;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.cli.output.TerminalText;
import org.rankconfidence.cli.terminal.Terminal;

/** The dialogs' list "What to rank", on a file. */
final class QuestionsCommand extends FileCommand {
    private static final String DESCRIPTION = """
            List what the table could rank, best first.

            Give one of the lines to --question of another command.
            """;
    private static final String FOOTER = """
            Example:
              rankci questions survey.csv""";

    QuestionsCommand(Terminal terminal) {
        super(terminal, DESCRIPTION, FOOTER);
        settings.addReading(true);
        FileOptions.addTo(arguments);
    }

    @Override
    void run() throws IOException {
        read((table, data, warnings) -> {
            StringBuilder lines = new StringBuilder();
            for (Proposal proposal : RankConfidence.proposals(table, data, terminal.caller())) {
                lines.append(TerminalText.harmless(proposal.title())).append('\n');
            }
            terminal.print(lines.toString());
        });
    }
}
