package froggy.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;

/** How a figure is shown. Figures themselves are always in seconds, bytes or plain ratios. */
enum Unit {
    COUNT(1, ""),
    PER_SECOND(1, "/s"),
    TIMES(1, "x"),
    PERCENT(100, "%"),
    SECONDS(1, " s"),
    MILLISECONDS(1000, " ms"),
    BYTES(1, " B"),
    MEBIBYTES(1.0 / (1 << 20), " MiB");

    private final double scale;
    private final String suffix;

    Unit(double scale, String suffix) {
        this.scale = scale;
        this.suffix = suffix;
    }

    String show(double value) {
        return number(value) + suffix;
    }

    /** The median, then the least and the most. */
    String show(Sample sample) {
        String spread = " (" + number(sample.min()) + " to " + number(sample.max()) + ")";
        return show(sample.median()) + (sample.values().size() > 1 ? spread : "");
    }

    /** Three digits, but never less than the whole part. */
    private String number(double value) {
        double scaled = value * scale;
        if (!Double.isFinite(scaled)) {
            return Double.toString(scaled);
        }
        BigDecimal rounded = Math.abs(scaled) >= 100
                ? BigDecimal.valueOf(Math.round(scaled))
                : new BigDecimal(scaled, new MathContext(3));
        return new DecimalFormat("#,##0.######", DecimalFormatSymbols.getInstance(Locale.ROOT)).format(rounded);
    }
}
