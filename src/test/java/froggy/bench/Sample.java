package froggy.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;

/** Repeated readings of one thing, in the order that they were taken. */
record Sample(List<Double> values) {

    Sample {
        if (values.isEmpty()) {
            throw new IllegalArgumentException("Nothing was measured");
        }
        values = List.copyOf(values);
    }

    static Sample of(Double... values) {
        return new Sample(List.of(values));
    }

    static Sample take(int rounds, Callable<Double> reading) throws Exception {
        return interleave(rounds, List.of(reading)).get(0);
    }

    /** Takes one of each reading in every round, so that a change in the machine's speed touches them all alike. */
    static List<Sample> interleave(int rounds, List<Callable<Double>> readings) throws Exception {
        List<List<Double>> columns = new ArrayList<>();
        readings.forEach(reading -> columns.add(new ArrayList<>()));
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < readings.size(); i++) {
                columns.get(i).add(readings.get(i).call());
            }
        }
        return columns.stream().map(Sample::new).toList();
    }

    /** The ratio within each round. */
    Sample over(Sample other) {
        return new Sample(IntStream.range(0, values.size())
                .mapToObj(i -> values.get(i) / other.values.get(i))
                .toList());
    }

    double median() {
        List<Double> sorted = sorted();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }

    /** By nearest rank, so it is always a value that was seen. */
    double percentile(int percent) {
        int rank = (values.size() * percent + 99) / 100;
        return sorted().get(Math.max(rank, 1) - 1);
    }

    double min() {
        return percentile(0);
    }

    double max() {
        return percentile(100);
    }

    private List<Double> sorted() {
        return values.stream().sorted().toList();
    }
}
