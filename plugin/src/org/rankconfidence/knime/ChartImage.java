package org.rankconfidence.knime;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.port.image.ImagePortObjectSpec;
import org.rankconfidence.Plot;
import org.rankconfidence.RankingException;

/** The Chart port. It holds a PNG, because KNIME's SVG support is an extension that users may lack. */
final class ChartImage {
    private ChartImage() {}

    static ImagePortObjectSpec spec() {
        return new ImagePortObjectSpec(PNGImageContent.TYPE);
    }

    /** A server without fonts cannot draw the chart. That must not cost the user the table. */
    static ImagePortObject of(Plot plot, Consumer<String> warn) {
        byte[] png;
        try {
            png = plot.png();
        } catch (RankingException e) {
            warn.accept("The Chart port is blank. " + e.getMessage());
            png = blank();
        }
        return new ImagePortObject(new PNGImageContent(png), spec());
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
