package org.rankconfidence.chart;

import java.text.Normalizer;
import java.util.Arrays;

/**
 * Estimates the width of text without a font, so that the layout is the same on every machine, even one with no fonts.
 * The figures suit the widest common sans-serif typefaces, such as DejaVu Sans; narrower ones leave room to spare.
 */
final class GlyphWidths {
    private static final double[] ASCII = new double[128];

    static {
        Arrays.fill(ASCII, 0.84);
        set("ijl'", 0.28);
        set(" ,.:;/\\|I", 0.33);
        set("frt!()[]-", 0.40);
        set("csxyzJ?*_`\"", 0.56);
        set("aekovFLPT", 0.61);
        set("bdghnpquE$0123456789{}", 0.64);
        set("ABCKRSVXYZ", 0.70);
        set("DGHNOQU&", 0.78);
        set("mMW@%", 0.98);
    }

    private GlyphWidths() {}

    /** The width as a multiple of the font size. */
    static double ems(String text) {
        double sum = 0;
        for (int i = 0; i < text.length(); ) {
            int character = text.codePointAt(i);
            sum += character < ASCII.length ? ASCII[character] : beyondAscii(character);
            i += Character.charCount(character);
        }
        return sum;
    }

    private static double beyondAscii(int character) {
        int type = Character.getType(character);
        if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
            return 0;
        }
        if ("–·×−‘’“”".indexOf(character) >= 0) {
            return character == '×' || character == '−' ? 0.84 : 0.52;
        }
        return switch (Character.UnicodeScript.of(character)) {
            case LATIN -> {
                char base = Normalizer.normalize(Character.toString(character), Normalizer.Form.NFD)
                        .charAt(0);
                yield base < ASCII.length ? ASCII[base] : 1.05;
            }
            case GREEK, CYRILLIC -> {
                boolean broad = "жмфшщыюљњω".indexOf(Character.toLowerCase(character)) >= 0;
                yield (broad ? 0.93 : 0.66) * (Character.isUpperCase(character) ? 1.2 : 1);
            }
            case HAN, HIRAGANA, KATAKANA, HANGUL -> 1.02;
            case HEBREW, THAI -> 0.7;
            // From U+FDF0, one character is a whole word or phrase.
            case ARABIC -> character >= 0xfdf0 && character <= 0xfdfd ? 6 : 0.8;
            case COMMON -> character > 0xffff || type == Character.OTHER_SYMBOL ? 1.4 : 1.02;
            default -> 1.2;
        };
    }

    private static void set(String characters, double ems) {
        characters.chars().forEach(character -> ASCII[character] = ems);
    }
}
