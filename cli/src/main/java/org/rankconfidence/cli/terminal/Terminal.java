package org.rankconfidence.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import org.rankconfidence.Caller;
import org.rankconfidence.ResultTable;
import org.rankconfidence.cli.output.Format;
import org.rankconfidence.cli.output.TerminalText;

/** A command's three streams. Results go to one; warnings, errors and progress to another; both in UTF-8. */
public final class Terminal {
    private static final int BUFFER = 1 << 16;

    private final InputStream in;
    private final Writer out;
    private final PrintWriter err;
    private final ProgressLine progress;
    private final boolean outIsScreen;
    private boolean failed;

    public Terminal(InputStream in, OutputStream out, OutputStream err, boolean outIsScreen, boolean errIsScreen) {
        this.in = in;
        this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8), BUFFER);
        this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
        this.progress =
                new ProgressLine(errIsScreen ? this.err : new PrintWriter(Writer.nullWriter()), System::nanoTime);
        this.outIsScreen = outIsScreen;
    }

    /** Shows progress where someone is watching, and has messages name command-line options. */
    public Caller caller() {
        return progress;
    }

    public void print(ResultTable table, Format format) throws IOException {
        progress.clear();
        format.write(table, out, share -> {
            if (!outIsScreen) {
                progress.progress(share, "Writing the table");
            }
        });
        out.flush();
        progress.clear();
    }

    public void print(String text) throws IOException {
        progress.clear();
        out.write(text);
        out.flush();
    }

    /** Says how the table was read. */
    public void readAs(String summary) {
        report("read as: ", summary);
    }

    /** Offers other ways to rank the table. */
    public void also(String offer) {
        report("also: ", offer);
    }

    public void warn(String message) {
        report("warning: ", message);
    }

    /** Only the first is shown, since several threads may fail of one cause. */
    public synchronized void error(String message) {
        if (!failed) {
            report("error: ", message);
            failed = true;
        }
    }

    public InputStream in() {
        return in;
    }

    private void report(String prefix, String message) {
        progress.clear();
        err.println(prefix + TerminalText.harmless(message));
    }
}
