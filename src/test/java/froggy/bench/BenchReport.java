package froggy.bench;

import java.util.ArrayList;
import java.util.List;

/** The Markdown table of results. */
final class BenchReport {
    private final List<String> lines =
            new ArrayList<>(List.of("| Scenario | Measure | Result | Target |", "|---|---|---|---|"));

    Section section(String scenario) {
        return new Section(scenario);
    }

    String markdown() {
        return String.join("\n", lines) + "\n";
    }

    /** The rows of one scenario. */
    final class Section {
        private final String scenario;

        private Section(String scenario) {
            this.scenario = scenario;
        }

        void add(String measure, Sample sample, Unit unit) {
            row(measure, unit.show(sample), "");
        }

        void add(String measure, double value, Unit unit) {
            add(measure, Sample.of(value), unit);
        }

        void add(String measure, Sample sample, Unit unit, Target target) {
            row(measure, unit.show(sample), target.show(unit));
        }

        void add(String measure, double value, Unit unit, Target target) {
            add(measure, Sample.of(value), unit, target);
        }

        /** A count that is wrong, as when a program was lost or doubled, fails the scenario. */
        void addCount(String measure, double found, double expected) {
            if (found != expected) {
                throw new IllegalStateException(
                        measure + ": expected " + Unit.COUNT.show(expected) + ", found " + Unit.COUNT.show(found));
            }
            add(measure, found, Unit.COUNT);
        }

        void skipped(String measure, String reason) {
            row(measure, "not measured: " + reason, "");
        }

        void failed(Exception failure) {
            row("**Stopped early**", failure.toString().replaceAll("[|\\s]+", " "), "");
        }

        private void row(String... cells) {
            lines.add("| " + scenario + " | " + String.join(" | ", cells) + " |");
        }
    }
}
