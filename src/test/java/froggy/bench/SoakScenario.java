package froggy.bench;

import froggy.testing.ClassHistogram;
import froggy.testing.Postgres;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;

/** Whether a server levels off under traffic that leaves it nothing to hold but receipts. */
final class SoakScenario {
    /** Enough for the history and the caches of senders and peers to fill. */
    private static final int WARM_UP_ROUNDS = 3;

    private static final String GIVE_UP_SOON = "-Dfroggy.goto-give-up=1";

    /** Tomcat counts its first 20,000 strings and then drops the counts, which would outlast the warm-up. */
    private static final String TRAIN_SOON = "-Dtomcat.util.buf.StringCache.trainThreshold=1000";

    private record Reading(ClassHistogram heap, long threads, long descriptors, long storeBytes) {}

    private SoakScenario() {}

    static void onSqlite(BenchFixture fixture, BenchReport.Section rows) throws Exception {
        Path folder = fixture.scratch("data");
        soak(fixture, rows, "-Dfroggy.data-dir=" + folder, () -> Files.size(folder.resolve("froggy.db")));
    }

    static void onPostgres(BenchFixture fixture, BenchReport.Section rows) throws Exception {
        String url =
                fixture.own(new Postgres(fixture.scratch("postgres"), Map.of())).newSchema();
        soak(fixture, rows, "-Dfroggy.database-url=" + url, () -> tableBytes(url));
    }

    /** Autovacuum comes by too seldom for so short a run. */
    private static long tableBytes(String url) {
        String tables = "FROM pg_class WHERE relkind = 'r' AND relnamespace = current_schema()::regnamespace";
        Postgres.sql(url, "VACUUM FULL " + Postgres.sql(url, "SELECT string_agg(relname, ', ') " + tables));
        return Long.parseLong(Postgres.sql(url, "SELECT sum(pg_total_relation_size(oid)) " + tables));
    }

    private static void soak(BenchFixture fixture, BenchReport.Section rows, String store, Callable<Long> storeBytes)
            throws Exception {
        if (!System.getProperty("os.name").equals("Linux")) {
            rows.skipped("Growth", "it needs Linux, for /proc and the addresses of 127.0.0.0/8");
            return;
        }
        Tomcat tomcat = Tomcat.start(fixture, "soak", store, GIVE_UP_SOON, TRAIN_SOON);
        Jvm jvm = tomcat.jvm();
        SoakTraffic traffic = fixture.own(new SoakTraffic(tomcat, fixture.size(100, 10)));
        Callable<Reading> round = () -> {
            traffic.round();
            Reading now = new Reading(jvm.histogram(), jvm.threads(), jvm.descriptors(), storeBytes.call());
            fixture.say("%,d B of heap, %d threads, %d descriptors, %,d B stored"
                    .formatted(now.heap().bytes(), now.threads(), now.descriptors(), now.storeBytes()));
            return now;
        };

        for (int i = 1; i < WARM_UP_ROUNDS; i++) {
            round.call();
        }
        List<Reading> readings = new ArrayList<>(List.of(round.call()));
        int rounds = fixture.size(5, 2);
        for (int i = 0; i < rounds; i++) {
            readings.add(round.call());
        }

        Reading last = readings.get(rounds);
        fixture.say("the heap grew most by\n  "
                + String.join("\n  ", last.heap().minus(readings.get(0).heap()).largest(8)));
        rows.add("Senders after the warm-up", rounds * traffic.sendersPerRound(), Unit.COUNT);
        rows.add("Heap at the end", last.heap().bytes(), Unit.MEBIBYTES);
        Sample heap = growth(readings, reading -> reading.heap().bytes(), traffic.sendersPerRound());
        rows.add("Heap added for each sender", heap, Unit.BYTES, Target.under(16));
        rows.add("Threads added in a round", growth(readings, Reading::threads, 1), Unit.COUNT, Target.atMost(0));
        Sample descriptors = growth(readings, Reading::descriptors, 1);
        rows.add("Descriptors added in a round", descriptors, Unit.COUNT, Target.atMost(0));
        Sample stored = growth(readings, Reading::storeBytes, traffic.receiptsPerRound());
        rows.add("Store added for each receipt", stored, Unit.BYTES, Target.under(200));
    }

    /** The growth in each round, divided by a count. A leak shows in the median, and a pool's single step does not. */
    private static Sample growth(List<Reading> readings, ToDoubleFunction<Reading> measure, int count) {
        List<Double> steps = new ArrayList<>();
        for (int i = 1; i < readings.size(); i++) {
            steps.add((measure.applyAsDouble(readings.get(i)) - measure.applyAsDouble(readings.get(i - 1))) / count);
        }
        return new Sample(steps);
    }
}
