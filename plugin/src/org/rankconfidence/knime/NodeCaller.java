package org.rankconfidence.knime;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.rankconfidence.Caller;
import org.rankconfidence.RankingException;
import org.rankconfidence.Warning;

/** Carries progress, cancelling, errors and warnings between the engine and KNIME. */
final class NodeCaller implements Caller {
    private final ExecutionMonitor monitor;

    private NodeCaller(ExecutionMonitor monitor) {
        this.monitor = monitor;
    }

    static <R> R run(ExecutionMonitor monitor, Function<Caller, R> work)
            throws CanceledExecutionException, KNIMEException {
        try {
            return work.apply(new NodeCaller(monitor));
        } catch (CancellationException e) {
            throw new CanceledExecutionException();
        } catch (RankingException e) {
            throw new KNIMEException(e.getMessage(), e);
        }
    }

    static void check(Runnable check) throws InvalidSettingsException {
        try {
            check.run();
        } catch (RankingException e) {
            throw new InvalidSettingsException(e.getMessage(), e);
        }
    }

    /** A node has one warning, so the engine's go on a line each. */
    static void warn(List<Warning> warnings, List<String> own, Consumer<String> node) {
        String text = Stream.concat(warnings.stream().map(Warning::message), own.stream())
                .collect(Collectors.joining("\n"));
        if (!text.isEmpty()) {
            node.accept(text);
        }
    }

    @Override
    public void progress(double fraction, String phase) {
        monitor.setProgress(fraction, phase);
    }

    @Override
    public boolean isCancelled() {
        try {
            monitor.checkCanceled();
            return false;
        } catch (CanceledExecutionException e) {
            return true;
        }
    }
}
