package org.rankconfidence.knime;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.port.image.ImagePortObjectSpec;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;
import org.rankconfidence.Plot;
import org.rankconfidence.RankingException;
import org.rankconfidence.Warning;

/** A result's view and image. The image is a PNG, because KNIME's SVG support is an extension that users may lack. */
final class Charts {
    private Charts() {}

    static ImagePortObjectSpec spec() {
        return new ImagePortObjectSpec(PNGImageContent.TYPE);
    }

    /** The index of a node's image port, or -1 if the user has not added it. */
    static int port(PortType[] outputs) {
        return List.of(outputs).indexOf(ImagePortObject.TYPE);
    }

    /** The last tenth of every node's work: its view, its image and its warnings. */
    static void finish(Plot plot, List<Warning> warnings, ExecuteInput in, ExecuteOutput out)
            throws CanceledExecutionException {
        ExecutionContext exec = in.getExecutionContext();
        exec.setProgress(0.9, "Drawing the chart");
        exec.checkCanceled();
        out.setInternalData(ResultView.store(plot.html(), exec));
        exec.setProgress(0.95);
        exec.checkCanceled();

        List<String> lines =
                new ArrayList<>(warnings.stream().map(Warning::message).toList());
        int port = port(in.getOutPortTypes());
        if (port >= 0) {
            out.setOutData(port, new ImagePortObject(new PNGImageContent(png(plot, lines::add)), spec()));
        }
        // A node has one warning, so these go on a line each.
        if (!lines.isEmpty()) {
            out.setWarningMessage(Signpost.add(
                    String.join("\n", lines), in.<DataParameters>getParameters().data()));
        }
    }

    /** A server without fonts cannot draw the chart. That must not cost the user the table. */
    private static byte[] png(Plot plot, Consumer<String> warn) {
        try {
            return plot.png();
        } catch (RankingException e) {
            warn.accept("The image port is blank. " + e.getMessage());
            return blank();
        }
    }

    private static byte[] blank() {
        var bytes = new ByteArrayOutputStream();
        try {
            ImageIO.write(new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB), "png", bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
