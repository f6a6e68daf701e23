package org.rankconfidence.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Paints a drawing with Java2D, off screen. */
final class PngWriter {
    private static final int SCALE = 2;

    private final Graphics2D graphics;
    private final Fonts fonts;

    private PngWriter(Graphics2D graphics, Fonts fonts) {
        this.graphics = graphics;
        this.fonts = fonts;
    }

    static byte[] write(Drawing drawing, Fonts fonts) {
        BufferedImage image = new BufferedImage(
                (int) (drawing.width() * SCALE), (int) (drawing.height() * SCALE), BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            graphics.scale(SCALE, SCALE);
            new PngWriter(graphics, fonts).paint(drawing.shapes());
        } finally {
            graphics.dispose();
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        // ImageIO would otherwise buffer in a temporary file.
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", stream);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private void paint(List<Shape> shapes) {
        for (Shape shape : shapes) {
            if (shape instanceof Shape.Box box) {
                box(box);
            } else if (shape instanceof Shape.Line line) {
                line(line);
            } else if (shape instanceof Shape.Triangle triangle) {
                triangle(triangle);
            } else if (shape instanceof Shape.Text text) {
                text(text);
            } else if (shape instanceof Shape.Placed placed) {
                AffineTransform before = graphics.getTransform();
                graphics.translate(placed.x(), placed.y());
                paint(placed.drawing().shapes());
                graphics.setTransform(before);
            } else if (shape instanceof Shape.Row row) {
                paint(row.shapes());
            } else if (shape instanceof Shape.Spot spot) {
                box(spot.area());
                paint(spot.shapes());
            }
        }
    }

    private void box(Shape.Box box) {
        RoundRectangle2D outline = new RoundRectangle2D.Double(
                box.x(), box.y(), box.width(), box.height(), 2 * box.radius(), 2 * box.radius());
        if (box.fill() != Palette.NONE) {
            graphics.setColor(new Color(box.fill()));
            graphics.fill(box.radius() > 0 ? outline : outline.getBounds2D());
        }
        if (box.outline() != Palette.NONE) {
            graphics.setColor(new Color(box.outline()));
            graphics.setStroke(new BasicStroke(1));
            graphics.draw(outline);
        }
    }

    private void line(Shape.Line line) {
        float[] dashes = line.dashed() ? new float[] {Shape.Line.DASH} : null;
        graphics.setColor(new Color(line.colour()));
        graphics.setStroke(
                new BasicStroke((float) line.thickness(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, dashes, 0));
        graphics.draw(new Line2D.Double(line.x1(), line.y1(), line.x2(), line.y2()));
    }

    private void triangle(Shape.Triangle triangle) {
        Path2D outline = new Path2D.Double();
        outline.moveTo(triangle.x(), triangle.tip());
        outline.lineTo(triangle.x() - triangle.halfWidth(), triangle.base());
        outline.lineTo(triangle.x() + triangle.halfWidth(), triangle.base());
        graphics.setColor(new Color(triangle.fill()));
        graphics.fill(outline);
    }

    private void text(Shape.Text text) {
        if (text.text().isEmpty()) {
            return;
        }
        TextLayout layout = new TextLayout(fonts.styled(text.text(), text.style()), graphics.getFontRenderContext());
        float width = layout.getAdvance();
        AffineTransform before = graphics.getTransform();
        graphics.translate(text.x(), text.y());
        if (text.anchor() == Shape.Anchor.SLANTED) {
            graphics.rotate(-Math.PI / 4);
        }
        if (width > text.room()) {
            graphics.scale(text.room() / width, 1);
        }
        float start =
                switch (text.anchor()) {
                    case START, SLANTED -> 0;
                    case MIDDLE -> -width / 2;
                    case END -> -width;
                };
        graphics.setColor(new Color(text.style().colour()));
        layout.draw(graphics, start, 0);
        graphics.setTransform(before);
    }
}
