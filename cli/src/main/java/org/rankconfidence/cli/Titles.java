package org.rankconfidence.cli;

import java.util.List;
import org.rankconfidence.Caller;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputTable;
import org.rankconfidence.Proposal;
import org.rankconfidence.RankConfidence;
import org.rankconfidence.Setting;
import org.rankconfidence.cli.output.TerminalText;

/** Proposals' titles on a terminal. They are never cut short, so that each can be given to {@code --question}. */
final class Titles {
    private Titles() {}

    static String offer(List<String> titles) {
        return '"' + String.join("\", \"", titles) + "\"; pick " + (titles.size() == 1 ? "it" : "one") + " with "
                + Setting.QUESTION.option();
    }

    /** A line break in a title is shown as {@code \n}, and so that is what the user passes back. */
    static DataOptions restored(InputTable table, DataOptions data, Caller caller) {
        String typed = data.question().orElse("");
        if (typed.indexOf('\\') >= 0) {
            for (Proposal proposal : RankConfidence.proposals(table, data, caller)) {
                if (TerminalText.harmless(proposal.title()).equals(typed)) {
                    return data.withQuestion(proposal.title());
                }
            }
        }
        return data;
    }
}
