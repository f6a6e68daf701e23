package org.rankconfidence.cli.terminal;

import java.io.PrintWriter;
import java.util.function.LongSupplier;
import org.rankconfidence.Caller;
import org.rankconfidence.Wording;
import org.rankconfidence.cli.output.TerminalText;

/** One line that is redrawn as the work advances. A quick run never shows it. */
final class ProgressLine implements Caller {
    private static final long QUIET_NANOS = 700_000_000;
    private static final long REDRAW_NANOS = 100_000_000;

    /** A line that wraps cannot be redrawn. */
    private static final int LONGEST_LINE = 60;

    private final PrintWriter screen;
    private final LongSupplier nanoTime;
    private long nextDraw;
    private int shownLength;

    ProgressLine(PrintWriter screen, LongSupplier nanoTime) {
        this.screen = screen;
        this.nanoTime = nanoTime;
        this.nextDraw = nanoTime.getAsLong() + QUIET_NANOS;
    }

    @Override
    public void progress(double fraction, String phase) {
        long now = nanoTime.getAsLong();
        if (now - nextDraw >= 0) {
            nextDraw = now + REDRAW_NANOS;
            String line = (int) (100 * fraction) + "% " + TerminalText.harmless(phase);
            draw(line.substring(0, Math.min(line.length(), LONGEST_LINE)));
        }
    }

    @Override
    public Wording wording() {
        return Wording.COMMAND_LINE;
    }

    void clear() {
        if (shownLength > 0) {
            draw("");
        }
    }

    private void draw(String line) {
        screen.print(line + " ".repeat(Math.max(0, shownLength - line.length())) + '\r');
        screen.flush();
        shownLength = line.length();
    }
}
