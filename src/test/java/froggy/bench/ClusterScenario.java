package froggy.bench;

import froggy.testing.Postgres;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;

/** One node and then two on a PostgreSQL that syncs every commit, beside db-scheduler used the ordinary way. */
final class ClusterScenario implements BenchScenario {
    private static final String EMBEDDED = Comparison.EARLIER + " on SQLite";
    private static final int SLEEPS = 20;
    private static final double NAP = 0.01;

    @Override
    public void run(BenchFixture fixture, BenchReport.Section rows) throws Exception {
        Postgres postgres = fixture.own(new Postgres(fixture.scratch("postgres"), Map.of("fsync", "on")));
        String url = postgres.newSchema();
        if (!Postgres.sql(url, "SELECT current_setting('fsync')").equals("on")) {
            throw new IllegalStateException("PostgreSQL does not sync");
        }
        String setting = "-Dfroggy.database-url=" + url;
        Listener listener = fixture.own(new Listener());
        BenchClient one = Tomcat.start(fixture, "cluster-one", setting).client();

        RoundTrips embedded = null;
        if (fixture.options().earlierWar().isPresent()) {
            embedded = RoundTrips.betweenEarlierWars(fixture, listener);
            embedded.warmUp(fixture.size(60, 1));
        }

        fixture.say("one node");
        RoundTrips alone = new RoundTrips(one, one, listener);
        alone.warmUp(fixture.size(30, 1));
        travel(fixture, rows, "One node", alone, embedded, new Lateness(one, listener));
        sleeps(fixture, rows, one, fixture.own(new OrdinaryScheduler(postgres.newSchema(), SLEEPS, NAP)), url);
        accept(fixture, rows, "One node", List.of(one));
        rows.add("Database space for each sleeping program", bytesPerStay(url), Unit.BYTES);

        fixture.say("two nodes");
        BenchClient two = Tomcat.start(fixture, "cluster-two", setting).client();
        RoundTrips between = new RoundTrips(one, two, listener);
        between.warmUp(fixture.size(30, 1));
        travel(fixture, rows, "Two nodes", between, embedded, new Lateness(two, listener));
        accept(fixture, rows, "Two nodes", List.of(one, two));
    }

    private static void travel(
            BenchFixture fixture,
            BenchReport.Section rows,
            String nodes,
            RoundTrips trips,
            RoundTrips embedded,
            Lateness lateness)
            throws Exception {
        int rounds = fixture.size(3, 1);
        Comparison hops = new Comparison(nodes + ", hops", Unit.PER_SECOND, () -> trips.round(1.5));
        if (embedded != null) {
            hops.add(EMBEDDED, () -> embedded.round(1.5));
        }
        hops.run(rounds, rows);
        lateness.warmUp(fixture.size(2000, 100));
        Sample late = Sample.take(rounds, () -> lateness.measure(2).percentile(99));
        rows.add(nodes + ", goto lateness at the 99th percentile", late, Unit.MILLISECONDS, Target.under(0.25));
    }

    private static void sleeps(
            BenchFixture fixture, BenchReport.Section rows, BenchClient node, OrdinaryScheduler ordinary, String url)
            throws Exception {
        int count = fixture.size(10_000, 500);
        List<Callable<Double>> readings = List.of(() -> complete(node, count), () -> ordinary.complete(count / 25));
        Sample.interleave(1, readings);
        String logStart = Postgres.sql(url, "SELECT pg_current_wal_lsn()");
        complete(node, count);
        double logged = Double.parseDouble(Postgres.sql(url, "SELECT pg_current_wal_lsn() - '" + logStart + "'"));
        List<Sample> rates = Sample.interleave(fixture.size(3, 1), readings);
        rows.add("One node, programs of 20 sleeps completed", rates.get(0), Unit.PER_SECOND);
        rows.add("db-scheduler, an execution for each sleep", rates.get(1), Unit.PER_SECOND);
        rows.add("Froggy against db-scheduler", rates.get(0).over(rates.get(1)), Unit.TIMES, Target.atLeast(10));
        rows.add("Write-ahead log for each such stay", logged / count, Unit.BYTES);
    }

    /** Programs a second, from the first post until none is left. */
    private static double complete(BenchClient node, int count) throws Exception {
        Stopwatch watch = Stopwatch.start();
        Loader.post(node, count, i -> Programs.napper("napper-", i, SLEEPS, NAP));
        Stopwatch.await("the programs to finish", () -> node.held() == 0);
        return count / watch.seconds();
    }

    /** Each node gets a wrk of its own. */
    private static void accept(BenchFixture fixture, BenchReport.Section rows, String nodes, List<BenchClient> clients)
            throws Exception {
        if (!BenchFixture.isInstalled("wrk")) {
            rows.skipped(nodes + ", programs accepted", "wrk is not installed");
            return;
        }
        double before = clients.get(0).held();
        List<Wrk> loads = clients.stream()
                .map(node -> new Wrk(fixture, node.url("/run.html")))
                .toList();
        together(loads, fixture.size(3, 1));
        rows.add(
                nodes + ", programs accepted",
                Sample.take(fixture.size(3, 1), () -> together(loads, 2)),
                Unit.PER_SECOND);
        int accepted = loads.stream().mapToInt(Wrk::accepted).sum();
        if (loads.stream().anyMatch(load -> load.failed() > 0) || clients.get(0).held() - before < accepted) {
            throw new IllegalStateException("Programs were refused, or accepted and not kept");
        }
    }

    private static double together(List<Wrk> loads, int seconds) throws Exception {
        List<FutureTask<Double>> runs = new ArrayList<>();
        for (Wrk load : loads) {
            runs.add(new FutureTask<>(() -> load.run(seconds)));
            new Thread(runs.get(runs.size() - 1)).start();
        }
        double sum = 0;
        for (FutureTask<Double> run : runs) {
            sum += run.get();
        }
        return sum;
    }

    /** After a vacuum that clears out what the earlier measures left. */
    private static double bytesPerStay(String url) {
        Postgres.sql(url, "VACUUM FULL froggy_stays, froggy_alarms");
        return Double.parseDouble(Postgres.sql(url, """
                SELECT (pg_total_relation_size('froggy_stays') + pg_total_relation_size('froggy_alarms')) / count(*)
                FROM froggy_stays"""));
    }
}
