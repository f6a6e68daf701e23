package org.rankconfidence;

import java.util.List;

/**
 * A result as a picture or a page. Each form is drawn when it is asked for, has a bounded size, shows the result's
 * warnings, and says which entities and groups it leaves out. Immutable.
 */
public final class Plot {
    private final Engine.Forms chart;

    private Plot(Engine.Forms chart) {
        this.chart = chart;
    }

    /** The chart of ranks and their intervals. */
    public static Plot of(IntervalResult result) {
        return new Plot(Installed.ENGINE.chart(result));
    }

    /** The heat map of head-to-head win probabilities. */
    public static Plot of(EstimateResult result) {
        return new Plot(Installed.ENGINE.chart(result));
    }

    /** The slope chart from the baseline's ranks to each group's. */
    public static Plot of(ComparisonResult result) {
        return new Plot(Installed.ENGINE.chart(result));
    }

    /**
     * What the chart says in plain words, as one line for each group in the result's order, such as {@code Wave: Autumn
     * against Spring. Price rose clearly against the others, from 5th to 2nd.} The wording may change between
     * releases.
     */
    public List<String> sentences() {
        return chart.sentences();
    }

    /** An SVG document, to be saved as UTF-8. It needs no fonts on this machine. */
    public String svg() {
        return chart.svg();
    }

    /**
     * The same picture as a PNG file, at twice the SVG's size so that it stays sharp on a slide. It needs no display.
     *
     * @throws RankingException if this Java runtime cannot draw text, as on a server without fonts
     */
    public byte[] png() {
        return chart.png();
    }

    /** An interactive page that loads nothing else, to be saved as UTF-8. It needs no fonts on this machine. */
    public String html() {
        return chart.html();
    }
}
