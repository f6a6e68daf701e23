package org.rankconfidence.knime.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.knime.core.data.filestore.internal.NotInWorkflowDataRepository;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.DefaultNodeProgressMonitor;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.node.workflow.SingleNodeContainer.MemoryPolicy;

/** Runs a node under a monitor that sees every step. A workflow's own monitor reports only a few times a second. */
@SuppressWarnings("restriction")
final class Watch extends DefaultNodeProgressMonitor {
    record Step(double fraction, String phase) {}

    final List<Step> steps = new ArrayList<>();
    private final Predicate<Step> cancelAt;

    Watch(Predicate<Step> cancelAt) {
        this.cancelAt = cancelAt;
    }

    static boolean workersAreAlive() {
        return Thread.getAllStackTraces().keySet().stream()
                .anyMatch(thread -> thread.getName().startsWith("rank-confidence"));
    }

    void run(Node node, BufferedDataTable input) throws Exception {
        var inner = node.container().getNode();
        NodeContext.pushContext(node.container());
        try {
            var exec = new ExecutionContext(
                    this, inner, MemoryPolicy.CacheSmallInMemory, NotInWorkflowDataRepository.newInstance());
            inner.invokeNodeModelExecute(exec, new PortObject[] {input});
        } finally {
            NodeContext.removeLastContext();
        }
    }

    @Override
    public synchronized void setProgress(double fraction) {
        super.setProgress(fraction);
        see();
    }

    @Override
    public synchronized void setProgress(double fraction, String phase) {
        super.setProgress(fraction, phase);
        see();
    }

    private void see() {
        var step = new Step(getProgress() == null ? 0 : getProgress(), String.join(" - ", getMessages()));
        steps.add(step);
        if (cancelAt.test(step)) {
            setExecuteCanceled();
        }
    }
}
