package org.rankconfidence.cli;

import org.rankconfidence.DataOptions;
import org.rankconfidence.Measure;
import org.rankconfidence.RankConfidence;

/** Does the slowest of the engine's first-use work on a second core, while the first opens the file. */
final class HeadStart extends Thread {
    HeadStart() {
        super("rankci-head-start");
        setDaemon(true);
    }

    @Override
    @SuppressWarnings("ReturnValueIgnored") // Only the loading counts.
    public void run() {
        // This reads the language files.
        RankConfidence.namesARole("Judge");
        // Java generates a record's equals and hashCode on first use, and later records share most of that code.
        Measure.ORDER.hashCode();
        Measure.ORDER.equals(new Measure(Measure.Kind.NUMBER, "", ""));
        DataOptions.automatic().equals(DataOptions.defaults());
    }
}
