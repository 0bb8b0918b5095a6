package froggy.course.teams;

import froggy.syntax.Printable;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The points for each part of the gradebook's total. */
public record GradeWeights(BigDecimal check, BigDecimal uptime, BigDecimal travellers) {
    /** As the setting and the parameters name them. */
    public static final List<String> PARTS = List.of("check", "uptime", "travellers");

    /**
     * Reads such as {@code check=60,uptime=40}. A part that is not named is worth nothing.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static GradeWeights parse(String text) {
        Map<String, BigDecimal> points = new HashMap<>();
        for (String entry : text.split(",", -1)) {
            String[] sides = entry.split("=", 2);
            String part = sides[0].strip().toLowerCase(Locale.ROOT);
            if (sides.length < 2 || !PARTS.contains(part) || !sides[1].strip().matches("\\d{1,6}(\\.\\d{1,2})?")) {
                throw new IllegalArgumentException("expected points for check, uptime or travellers, such as"
                        + " check=60,uptime=40, but found " + Printable.quote(entry));
            }
            if (points.put(part, new BigDecimal(sides[1].strip())) != null) {
                throw new IllegalArgumentException("expected each part once but found " + part + " twice");
            }
        }
        GradeWeights weights = new GradeWeights(
                points.getOrDefault("check", BigDecimal.ZERO),
                points.getOrDefault("uptime", BigDecimal.ZERO),
                points.getOrDefault("travellers", BigDecimal.ZERO));
        if (weights.sum().signum() == 0) {
            throw new IllegalArgumentException("expected points above 0 for some part");
        }
        return weights;
    }

    /** In the order of {@link #PARTS}. */
    public List<BigDecimal> points() {
        return List.of(check, uptime, travellers);
    }

    BigDecimal sum() {
        return check.add(uptime).add(travellers);
    }
}
