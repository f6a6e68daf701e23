package org.rankconfidence.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rankconfidence.cli.terminal.Terminal;

/** What needs a JVM of its own: a small heap, real streams, another default encoding. */
class ProcessTest {
    private static final String SMALL_HEAP = "-Xmx256m";

    @TempDir
    Path folder;

    private String file(String start, int repeats, IntFunction<String> piece, String end) throws IOException {
        Path file = folder.resolve("table.csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(start);
            for (int i = 0; i < repeats; i++) {
                out.write(piece.apply(i));
            }
            out.write(end);
        }
        return file.toString();
    }

    private Run run(String javaOption, String... args) throws Exception {
        return Subprocess.run(Subprocess.rankci(javaOption, args), folder);
    }

    @Test
    void fiftyThousandEntitiesAsRowsAreRefused() throws Exception {
        String file = file("Item,Judge 1,Judge 2\n", 50_000, i -> "e" + i + "," + i + "," + (i % 97) + "\n", "");

        assertThat(run(SMALL_HEAP, "intervals", file).refusal()).contains("5,000", "--layout");
    }

    @Test
    void fiftyThousandEntitiesAsColumnsAreRefused() throws Exception {
        String file = file("e", 50_000, i -> ",e" + i, ("\n1" + ",2,1".repeat(25_000)).repeat(3));

        assertThat(run(SMALL_HEAP, "intervals", file, "--layout=ranker-rows").refusal())
                .contains("5,000", "--layout");
    }

    @Test
    void aHundredMegabyteCellIsRefused() throws Exception {
        String megabyte = "x".repeat(1 << 20);
        String file = file("Item,A,B\nTea,1,2\n\"", 100, i -> megabyte, "\",2,1\n");

        assertThat(run(SMALL_HEAP, "intervals", file).refusal()).contains("Line 3", "1,000,000 characters", "shorten");
    }

    @Test
    void aSmallWorkbookThatUnpacksToAHundredMegabytesIsRefused() throws Exception {
        assertThat(run("-Xmx32m", "intervals", Checkout.made("faults/unzipped-100mb.xlsx"))
                        .refusal())
                .contains("Cell E2", "1,000,000 characters");
    }

    @Test
    void anEndlessLineOfCellsIsRefused() throws Exception {
        String cells = "1,".repeat(1 << 19);
        String file = file("", 40, i -> cells, "");

        assertThat(run(SMALL_HEAP, "intervals", file).refusal()).contains("Line 1", "limit for one row", "-Xmx");
    }

    @Test
    void workThatDoesNotFitTheHeapIsRefused() throws Exception {
        String file = file(
                "Item,Judge 1,Judge 2\n", 5_000, i -> "e" + i + "," + i + "," + (i % 9 == 0 ? "" : i % 97) + "\n", "");

        assertThat(run("-Xmx32m", "intervals", file).refusal()).contains(" MB", "JAVA_OPTS=-Xmx");
    }

    /** Stands for a worker of the engine or of a library. */
    static final class FailingThread {
        public static void main(String[] args) throws InterruptedException {
            Main.reportUncaught(new Terminal(System.in, System.out, System.err, false, false));
            Thread worker = new Thread(() -> {
                try {
                    System.out.println(new long[1 << 28].length);
                } catch (OutOfMemoryError e) {
                    throw new IllegalStateException(e);
                }
            });
            worker.start();
            worker.join();
        }
    }

    @Test
    void aFullHeapOnAnotherThreadIsOneLineOfAdvice() throws Exception {
        ProcessBuilder builder = Subprocess.rankci("-Xmx32m");
        builder.command().set(builder.command().size() - 1, FailingThread.class.getName());

        assertThat(Subprocess.run(builder, folder).refusal())
                .contains("JAVA_OPTS=-Xmx")
                .doesNotContain("OutOfMemory");
    }

    @Test
    void outputIsUtf8WhateverTheDefault() throws Exception {
        String file = file("Item,A,B\n東京,1,1\nZoë,2,2\nÅsa,,\n", 0, i -> "", "");
        Run run = run("-Dfile.encoding=US-ASCII", "intervals", file);

        assertThat(run.result()).contains("東京", "Zoë");
        assertThat(run.err()).contains("Åsa");
    }

    @Test
    void aClosedPipeIsQuiet() throws Exception {
        String file = file("Item,A,B\n", 300, i -> "e" + i + "," + i + "," + (i % 97) + "\n", "");
        Process process =
                Subprocess.rankci(SMALL_HEAP, "estimate", file, "--table=pairs").start();
        process.getInputStream().close();
        Run run = Subprocess.finish(process);

        assertThat(run.status()).isZero();
        assertThat(run.err().lines()).allMatch(line -> line.matches("(warning|read as|also): .*"));
    }

    @Test
    void aFullDiskIsAnError() throws Exception {
        File full = new File("/dev/full");
        assumeTrue(full.exists(), "Skipped: this system has no /dev/full");
        Process process = Subprocess.rankci(SMALL_HEAP, "estimate", Checkout.NFL)
                .redirectOutput(full)
                .start();

        assertThat(Subprocess.finish(process).refusal()).contains("The output is incomplete");
    }
}
