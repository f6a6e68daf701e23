package org.rankconfidence.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.rankconfidence.Criterion;
import org.rankconfidence.Measure;
import org.rankconfidence.work.Words;

/**
 * Writes averages in the table's own terms: "4.3 stars", "2.1%", "+37", "$1,250" or "4:05".
 *
 * @param sign the unit that plain numbers carry, or empty text
 */
record ValueFormat(Style style, String sign, int decimals) {
    private static final int MOST_DECIMALS = 12;
    private static final double LARGEST_PLAIN = 1e15;

    enum Style {
        PLAIN,
        STARS,
        SHARE,
        NET_PROMOTER,
        SECONDS,
        MINUTES,
        HOURS
    }

    /** With the digits that the margins leave worth showing, and at least two of the largest value. */
    static ValueFormat of(Measure measure, Criterion criterion, DoubleStream values, DoubleStream margins) {
        double largest = values.map(Math::abs).filter(Double::isFinite).max().orElse(0);
        Style style = style(measure, criterion, largest);
        double scale = style == Style.SHARE ? 100 : 1;
        double[] sorted = margins.filter(margin -> margin > 0 && Double.isFinite(margin))
                .sorted()
                .toArray();
        double step = sorted.length == 0 ? largest / 100 : Math.min(sorted[sorted.length / 2] / 2, largest / 10);
        int decimals = step == 0 ? 0 : (int) Math.ceil(-Math.log10(step * scale) - 1e-9);
        decimals = Math.max(0, Math.min(MOST_DECIMALS, decimals));
        String sign = style == Style.PLAIN ? Labels.inSentence(measure.sign()) : "";
        return new ValueFormat(style, sign, decimals == 1 && isCurrency(sign) ? 2 : decimals);
    }

    private static Style style(Measure measure, Criterion criterion, double largest) {
        if (criterion == Criterion.NPS) {
            return Style.NET_PROMOTER;
        }
        if (criterion == Criterion.TOP_BOX || criterion == Criterion.TOP_TWO) {
            return Style.SHARE;
        }
        return switch (measure.kind()) {
            case STARS -> Style.STARS;
            case SHARE -> Style.SHARE;
            case NET_PROMOTER -> Style.NET_PROMOTER;
            case DURATION -> largest < 60 ? Style.SECONDS : largest < 3600 ? Style.MINUTES : Style.HOURS;
            default -> Style.PLAIN;
        };
    }

    /** For a column or an axis, whose header has the unit's word. */
    String figure(double value) {
        return signOf(value, style == Style.NET_PROMOTER) + size(Math.abs(value), decimals, RoundingMode.HALF_UP);
    }

    /** For a sentence. */
    String phrase(double value) {
        return (style == Style.NET_PROMOTER ? "NPS " : "") + figure(value) + word();
    }

    /** For example "from 3.9 to 4.3 stars". */
    String fromTo(double from, double to) {
        return "from " + (style == Style.NET_PROMOTER ? "NPS " : "") + figure(from) + " to " + figure(to) + word();
    }

    /** Rounded up, so that it never claims more than the data do. A share's margin is in points, with no sign. */
    String margin(double margin) {
        return "± " + distance(margin, RoundingMode.UP);
    }

    /** A difference with its sign. It gets the digits that keep it from reading as 0, on which a verdict turns. */
    String change(double change) {
        double size = Math.abs(change);
        int digits = decimals;
        while (size > 0
                && digits < MOST_DECIMALS
                && scaled(size, digits, RoundingMode.HALF_UP).signum() == 0) {
            digits++;
        }
        ValueFormat finer = new ValueFormat(style, sign, digits);
        return finer.signOf(change, true) + finer.distance(size, RoundingMode.HALF_UP);
    }

    /** A bound on a difference, such as "0.4 stars" or "1.2 percentage points". */
    String atMost(double size) {
        String unit = differenceUnit();
        return distance(size, RoundingMode.UP) + (unit.isEmpty() ? "" : " " + unit);
    }

    /** What differences are counted in, where their figures do not say. */
    String differenceUnit() {
        if (isPercent()) {
            return "percentage points";
        }
        return style == Style.NET_PROMOTER ? "points" : word().strip();
    }

    /** The same units with only the decimals that multiples of the step need. */
    ValueFormat forStep(double step) {
        int digits = (int) Math.ceil(-Math.log10(step * (style == Style.SHARE ? 100 : 1)) - 1e-9);
        return new ValueFormat(style, sign, Math.max(0, Math.min(MOST_DECIMALS, digits)));
    }

    /** The least round step that is at least this large. */
    double roundStep(double least) {
        if ((style == Style.MINUTES || style == Style.HOURS) && least > 10 && least <= 43_200) {
            return Arrays.stream(new double[] {15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 21_600, 43_200})
                    .filter(step -> step >= least)
                    .findFirst()
                    .orElseThrow();
        }
        double unit = style == Style.HOURS && least > 10 ? 3600 : 1;
        double power = unit * Math.pow(10, Math.floor(Math.log10(least / unit)));
        return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
    }

    /** The word after a figure, with its space. */
    String word() {
        return switch (style) {
            case STARS -> " stars";
            case MINUTES -> " min";
            case HOURS -> " h";
            default -> "";
        };
    }

    private boolean isPercent() {
        return style == Style.SHARE || sign.equals("%");
    }

    private String distance(double size, RoundingMode rounding) {
        String text = size(size, decimals, rounding);
        return isPercent() ? text.replace("%", "") : text;
    }

    private String signOf(double value, boolean plus) {
        if (Double.isFinite(value)
                && scaled(Math.abs(value), decimals, RoundingMode.HALF_UP).signum() == 0) {
            return "";
        }
        return value < 0 ? "−" : plus ? "+" : "";
    }

    private String size(double size, int digits, RoundingMode rounding) {
        if (!(size < LARGEST_PLAIN)) {
            return Double.toString(size);
        }
        BigDecimal rounded = scaled(size, digits, rounding);
        long whole = rounded.longValue();
        String fraction = digits == 0
                ? ""
                : rounded.remainder(BigDecimal.ONE).toPlainString().substring(1);
        String number = Words.number(whole) + fraction;
        return switch (style) {
            case SHARE -> share(size, rounded, number, rounding);
            case SECONDS -> number + " s";
            case MINUTES -> whole / 60 + ":" + twoDigits(whole % 60) + fraction;
            case HOURS -> whole / 3600 + ":" + twoDigits(whole / 60 % 60) + ":" + twoDigits(whole % 60) + fraction;
            default -> isCurrency(sign) ? sign + number : number + (sign.isEmpty() || isPercent() ? "" : " ") + sign;
        };
    }

    /** Only none is 0%, and only all is 100%. */
    private static String share(double share, BigDecimal rounded, String number, RoundingMode rounding) {
        BigDecimal hundred = BigDecimal.valueOf(100);
        if (rounded.signum() == 0 && share > 1e-12) {
            return "<" + rounded.ulp().toPlainString() + "%";
        }
        boolean nearlyAll = rounding != RoundingMode.UP && rounded.compareTo(hundred) == 0 && share < 1 - 1e-12;
        return (nearlyAll ? ">" + hundred.subtract(rounded.ulp()).toPlainString() : number) + "%";
    }

    /** The first rounding drops the noise of binary fractions, which would else round 0.3 up to 0.4. */
    private BigDecimal scaled(double size, int digits, RoundingMode rounding) {
        return BigDecimal.valueOf(size)
                .movePointRight(style == Style.SHARE ? 2 : 0)
                .setScale(digits + 6, RoundingMode.HALF_UP)
                .setScale(digits, rounding);
    }

    private static String twoDigits(long value) {
        return (value < 10 ? "0" : "") + value;
    }

    private static boolean isCurrency(String sign) {
        return !sign.isEmpty() && Character.getType(sign.codePointBefore(sign.length())) == Character.CURRENCY_SYMBOL;
    }
}
