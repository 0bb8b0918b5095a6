package froggy.course.check;

import froggy.syntax.Printable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What each probe is worth. The stages that run share the points in proportion to their weights, and the probes of a
 * stage share its points equally.
 */
public record Scoring(Map<Stage, BigDecimal> weights, BigDecimal points) {
    public static final Scoring STANDARD = parse("", "42");

    private static final String NUMBER = "\\d{1,6}(\\.\\d{1,2})?";

    public Scoring {
        weights = Map.copyOf(weights);
    }

    /**
     * Reads weights such as {@code goto=20,many-at-once=2}. A stage that is not named keeps its standard weight.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static Scoring parse(String weights, String points) {
        Map<Stage, BigDecimal> all = new EnumMap<>(Stage.class);
        for (Stage stage : Stage.values()) {
            all.put(stage, BigDecimal.valueOf(stage.standardWeight()));
        }
        for (String entry : weights.isBlank() ? new String[0] : weights.split(",", -1)) {
            String[] parts = entry.split("=", 2);
            if (parts.length < 2 || !parts[1].strip().matches(NUMBER)) {
                throw new IllegalArgumentException(
                        "Expected a stage's weight, such as goto=20, but found " + Printable.quote(entry));
            }
            all.put(stageNamed(parts[0].strip()), new BigDecimal(parts[1].strip()));
        }
        if (all.entrySet().stream()
                .allMatch(entry ->
                        entry.getKey() == Stage.SURVIVAL || entry.getValue().signum() == 0)) {
            throw new IllegalArgumentException("Expected a weight above 0 for some stage other than survival");
        }
        if (!points.matches(NUMBER) || new BigDecimal(points).signum() == 0) {
            throw new IllegalArgumentException(
                    "Expected points above 0, such as 100 or 12.5, but found " + Printable.quote(points));
        }
        return new Scoring(all, new BigDecimal(points));
    }

    private static Stage stageNamed(String name) {
        return Arrays.stream(Stage.values())
                .filter(stage -> stage.title().equalsIgnoreCase(name.replace('-', ' ')))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(Arrays.stream(Stage.values())
                        .map(stage -> stage.title().replace(' ', '-'))
                        .collect(Collectors.joining(
                                ", ", "Expected one of the stages ", " but found " + Printable.quote(name)))));
    }

    /** The points of each probe, given the stage of each. They are rounded so that they add up to the total exactly. */
    List<BigDecimal> share(List<Stage> probes) {
        BigDecimal totalWeight = probes.stream().distinct().map(this::weight).reduce(BigDecimal.ZERO, BigDecimal::add);
        if (totalWeight.signum() == 0) {
            return Collections.nCopies(probes.size(), BigDecimal.ZERO);
        }
        int decimals = points.compareTo(BigDecimal.TEN) < 0 ? 4 : 2;
        List<BigDecimal> shares = new ArrayList<>();
        BigDecimal exactSum = BigDecimal.ZERO;
        BigDecimal roundedSum = BigDecimal.ZERO;
        for (Stage stage : probes) {
            BigDecimal divisor = totalWeight.multiply(BigDecimal.valueOf(Collections.frequency(probes, stage)));
            exactSum = exactSum.add(points.multiply(weight(stage)).divide(divisor, MathContext.DECIMAL128));
            BigDecimal share = exactSum.setScale(decimals, RoundingMode.HALF_UP).subtract(roundedSum);
            shares.add(share);
            roundedSum = roundedSum.add(share);
        }
        return shares;
    }

    private BigDecimal weight(Stage stage) {
        return weights.getOrDefault(stage, BigDecimal.ZERO);
    }
}
