package org.rankconfidence.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
    private final StringWriter screen = new StringWriter();
    private long milliseconds;
    private final ProgressLine line = new ProgressLine(new PrintWriter(screen), () -> milliseconds * 1_000_000);

    @Test
    void aQuickRunShowsNothing() {
        milliseconds = 500;
        line.progress(0.9, "Reading");
        line.clear();

        assertThat(screen.toString()).isEmpty();
    }

    @Test
    void aLongRunIsRedrawnNowAndThenAndWipedAtTheEnd() {
        milliseconds = 1000;
        line.progress(0.25, "Comparing");
        line.progress(0.26, "Comparing");
        milliseconds = 1200;
        line.progress(0.5, "Sorting");
        line.clear();

        assertThat(screen).hasToString("25% Comparing\r50% Sorting  \r           \r");
    }
}
