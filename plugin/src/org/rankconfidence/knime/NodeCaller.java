package org.rankconfidence.knime;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.rankconfidence.Caller;
import org.rankconfidence.DataOptions;
import org.rankconfidence.InputColumn;
import org.rankconfidence.InputTable;
import org.rankconfidence.RankOptions;
import org.rankconfidence.RankingException;
import org.rankconfidence.Wording;

/** Carries progress, cancelling and errors between the engine and KNIME. */
final class NodeCaller implements Caller {
    private final ExecutionMonitor monitor;

    private NodeCaller(ExecutionMonitor monitor) {
        this.monitor = monitor;
    }

    /** One of the engine's three kinds of work. */
    interface Work<R> {
        R run(InputTable table, DataOptions data, RankOptions options, Caller caller);
    }

    /** @param share of the node's progress bar */
    static <R> R run(ExecuteInput in, KnimeTable input, double share, Work<R> work)
            throws CanceledExecutionException, KNIMEException {
        DataParameters parameters = in.getParameters();
        ExecutionMonitor exec = in.getExecutionContext();
        try {
            DataOptions data = input.options(new NodeCaller(exec.createSilentSubProgress(0)));
            return work.run(input, data, parameters.rankOptions(), new NodeCaller(exec.createSubProgress(share)));
        } catch (CancellationException e) {
            throw new CanceledExecutionException();
        } catch (RankingException e) {
            throw new KNIMEException(Signpost.add(e, parameters.data()), e);
        }
    }

    /** One of the engine's checks that need no rows. */
    interface Check {
        void run(List<InputColumn> columns, DataOptions data, RankOptions options, Wording wording);
    }

    /** Returns the Data section of a node that is being configured, if it passes. */
    static DataSettings check(ConfigureInput in, RankOptions options, Check check) throws InvalidSettingsException {
        DataChoices choices = in.<DataParameters>getParameters().data();
        try {
            var data = new DataSettings(choices, in.getInTableSpec(0));
            check.run(data.columns(), data.options(), options, Wording.DIALOG);
            return data;
        } catch (RankingException e) {
            throw new InvalidSettingsException(Signpost.add(e, choices), e);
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
