package froggy.bench;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.opentest4j.TestAbortedException;

/** Runs the scenarios and prints their table. Only a broken run exits with an error. */
public final class Bench {
    private Bench() {}

    private static Map<String, BenchScenario> scenarios() {
        Map<String, BenchScenario> all = new LinkedHashMap<>();
        all.put("accept", new AcceptScenario());
        all.put("hops", new HopsScenario());
        all.put("foreign-hops", new ForeignHopsScenario());
        all.put("slow-disk", new SlowDiskScenario());
        all.put("first-hops", new FirstHopsScenario());
        all.put("start", new StartScenario());
        all.put("million", new MillionScenario());
        all.put("burst", new BurstScenario());
        all.put("burst-to-froggy", new BurstToFroggyScenario());
        all.put("count", new CountScenario());
        all.put("size", new SizeScenario());
        all.put("term", new TermScenario());
        all.put("cluster", new ClusterScenario());
        all.put("soak", SoakScenario::onSqlite);
        all.put("cluster-soak", SoakScenario::onPostgres);
        all.put("check", new CheckScenario());
        all.put("check-verdicts", new CheckVerdictsScenario());
        all.put("simulation", new SimulationScenario());
        return all;
    }

    public static void main(String[] arguments) throws Exception {
        Map<String, BenchScenario> scenarios = scenarios();
        Options options;
        try {
            options = Options.parse(List.of(arguments), List.copyOf(scenarios.keySet()));
        } catch (IllegalArgumentException mistake) {
            System.err.println(mistake.getMessage());
            System.exit(2);
            return;
        }
        Path target = Path.of(System.getProperty("bench.target"));
        BenchReport report = new BenchReport();
        String machine = Machine.describe(target);
        Stopwatch watch = Stopwatch.start();
        boolean sound = true;
        for (String name : options.scenarios()) {
            sound &= run(scenarios.get(name), new BenchFixture(name, target, options), report.section(name));
        }
        System.out.println(machine);
        if (options.quick()) {
            System.out.println("This was a quick run: too small and too cold for its figures to count.\n");
        }
        System.out.print(report.markdown());
        System.err.printf("The run took %.0f s.%n", watch.seconds());
        System.exit(sound ? 0 : 1);
    }

    private static boolean run(BenchScenario scenario, BenchFixture fixture, BenchReport.Section rows) {
        try (fixture) {
            try {
                scenario.run(fixture, rows);
                fixture.say("done");
                return true;
            } catch (TestAbortedException notInstalled) {
                rows.skipped("Everything", notInstalled.getMessage());
                return true;
            } catch (Exception failure) {
                if (fixture.isClosed()) {
                    // A signal has taken the servers away, so there is nothing to report.
                    System.exit(1);
                }
                failure.printStackTrace();
                fixture.showLogs();
                rows.failed(failure);
                return false;
            }
        }
    }
}
