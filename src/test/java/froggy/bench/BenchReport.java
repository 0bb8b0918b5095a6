package froggy.bench;

import java.util.ArrayList;
import java.util.List;

/** The Markdown table of results. */
final class BenchReport {
    private final List<String> lines =
            new ArrayList<>(List.of("| Scenario | Measure | Result | Target | Verdict |", "|---|---|---|---|---|"));

    Section section(String scenario) {
        return new Section(scenario);
    }

    String markdown() {
        return String.join("\n", lines) + "\n";
    }

    /** The rows of one scenario. A sample is judged by its median. */
    final class Section {
        private final String scenario;

        private Section(String scenario) {
            this.scenario = scenario;
        }

        void add(String measure, Sample sample, Unit unit) {
            row(measure, unit.show(sample), "", "");
        }

        void add(String measure, double value, Unit unit) {
            add(measure, Sample.of(value), unit);
        }

        void add(String measure, Sample sample, Unit unit, Target target) {
            boolean met = target.isMetBy().test(sample.median());
            row(measure, unit.show(sample), target.show(unit), met ? "met" : "**missed**");
        }

        void add(String measure, double value, Unit unit, Target target) {
            add(measure, Sample.of(value), unit, target);
        }

        void skipped(String measure, String reason) {
            row(measure, reason, "", "not measured");
        }

        void failed(Exception failure) {
            row("Stopped early", failure.toString().replaceAll("[|\\s]+", " "), "", "**failed**");
        }

        private void row(String... cells) {
            lines.add("| " + scenario + " | " + String.join(" | ", cells) + " |");
        }
    }
}
