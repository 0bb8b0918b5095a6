package froggy.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

/** One measure of Froggy and of others, which take turns. Each ratio is taken within a round. */
final class Comparison {
    static final String EARLIER = "the earlier WAR";

    private final String measure;
    private final Unit unit;
    private final Callable<Double> froggy;
    private final Map<String, Callable<Double>> others = new LinkedHashMap<>();

    Comparison(String measure, Unit unit, Callable<Double> froggy) {
        this.measure = measure;
        this.unit = unit;
        this.froggy = froggy;
    }

    void add(Object other, Callable<Double> reading) {
        others.put(other.toString(), reading);
    }

    void run(int rounds, BenchReport.Section rows) throws Exception {
        run(rounds, rows, Map.of());
    }

    /** {@code targets} are for the ratios, by the other's name. */
    void run(int rounds, BenchReport.Section rows, Map<String, Target> targets) throws Exception {
        List<Callable<Double>> readings = new ArrayList<>(List.of(froggy));
        readings.addAll(others.values());
        List<Sample> samples = Sample.interleave(rounds, readings);
        rows.add(measure + ", Froggy", samples.get(0), unit);
        int next = 1;
        for (String other : others.keySet()) {
            Sample sample = samples.get(next++);
            Sample ratio = samples.get(0).over(sample);
            rows.add(measure + ", " + other, sample, unit);
            if (targets.containsKey(other)) {
                rows.add("Froggy against " + other, ratio, Unit.TIMES, targets.get(other));
            } else {
                rows.add("Froggy against " + other, ratio, Unit.TIMES);
            }
        }
    }
}
