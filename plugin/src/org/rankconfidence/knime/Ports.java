package org.rankconfidence.knime;

import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortType;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.node.RequirePorts.ConfigurablePort;
import org.knime.node.RequirePorts.DynamicPortsAdder;
import org.knime.node.RequirePorts.RequirePortName;

/**
 * Declares a node's ports. Saved workflows store each under its name. A new port must be optional and last: a fixed one
 * would be empty in a node that was saved as executed.
 */
record Ports(DynamicPortsAdder adder) {
    Ports input(String name, String description) {
        adder.addInputPortGroup(name, fixed(name, description, BufferedDataTable.TYPE));
        return this;
    }

    Ports output(String name, String description, PortType type) {
        adder.addOutputPortGroup(name, fixed(name, description, type));
        return this;
    }

    Ports optional(String name, String description, PortType type) {
        adder.addOutputPortGroup(
                name,
                port -> port.name(name).description(description).optional().supportedTypes(type));
        return this;
    }

    /**
     * The index of an optional output of the node that is being configured or executed, if the user has added it. The
     * model is told only the ports' types, which cannot tell two optional tables apart.
     */
    static OptionalInt find(String name) {
        var node = (NativeNodeContainer) NodeContext.getContext().getNodeContainer();
        return node.getNode().getCopyOfCreationConfig().flatMap(config -> config.getPortConfig()).stream()
                .flatMapToInt(
                        ports -> IntStream.of(ports.getOutputPortLocation().getOrDefault(name, new int[0])))
                .findFirst();
    }

    private static Function<RequirePortName, ConfigurablePort> fixed(String name, String description, PortType type) {
        return port -> port.name(name).description(description).fixed(type);
    }
}
