package org.rankconfidence.chart;

import java.awt.AWTError;
import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.text.AttributedCharacterIterator;
import java.text.AttributedString;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.rankconfidence.RankingException;

/** Finds a font on this machine for each character of one PNG. Java's own sans-serif covers only some scripts. */
final class Fonts {
    private final Font standard;
    private final Map<Integer, Optional<Font>> substitutes = new HashMap<>();

    private Fonts(Font standard) {
        this.standard = standard;
    }

    static Fonts load() {
        try {
            GraphicsEnvironment.getLocalGraphicsEnvironment();
            Font standard = new Font(Font.SANS_SERIF, Font.PLAIN, 1);
            standard.getStringBounds("Rank", new FontRenderContext(null, true, true));
            return new Fonts(standard);
        } catch (AWTError e) {
            throw new RankingException(
                    "The PNG picture cannot be drawn, because Java cannot reach the display that it was told to use."
                            + " Start Java with -Djava.awt.headless=true, or use the SVG picture or the page.",
                    e);
        } catch (RuntimeException | InternalError | LinkageError e) {
            // Which of these Java throws depends on its version, and on whether fonts or their libraries are missing.
            throw new RankingException(
                    "The PNG picture cannot be drawn, because Java finds no usable fonts on this machine. Install"
                            + " some (on Debian or Ubuntu, the packages fontconfig, libharfbuzz0b and"
                            + " fonts-dejavu-core), or use the SVG picture or the page, which need none.",
                    e);
        }
    }

    /** Whether a character that was {@linkplain #styled styled} has no font, and so is drawn as an empty box. */
    boolean lacksGlyphs() {
        return substitutes.containsValue(Optional.<Font>empty());
    }

    AttributedCharacterIterator styled(String text, TextStyle style) {
        AttributedString styled = new AttributedString(text);
        styled.addAttribute(TextAttribute.RUN_DIRECTION, TextAttribute.RUN_DIRECTION_LTR);
        styled.addAttribute(TextAttribute.FONT, sized(standard, style));
        for (int at = 0; at < text.length(); ) {
            int character = text.codePointAt(at);
            int end = at + Character.charCount(character);
            if (!standard.canDisplay(character)) {
                Font font = substitutes.computeIfAbsent(character, Fonts::find).orElse(standard);
                styled.addAttribute(TextAttribute.FONT, sized(font, style), at, end);
            }
            at = end;
        }
        return styled.getIterator();
    }

    private static Optional<Font> find(int character) {
        return Arrays.stream(GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts())
                .filter(font -> font.canDisplay(character))
                .findFirst();
    }

    private static Font sized(Font font, TextStyle style) {
        return font.deriveFont(style.bold() ? Font.BOLD : Font.PLAIN, (float) style.size());
    }
}
