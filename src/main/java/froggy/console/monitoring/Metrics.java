package froggy.console.monitoring;

import froggy.server.run.MetricsRecorder;
import froggy.server.run.ProgramRunner;
import froggy.server.run.stay.StayCounts;
import froggy.server.store.StoreException;
import froggy.server.web.support.WebContext;
import io.prometheus.metrics.core.metrics.Counter;
import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.core.metrics.Histogram;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import io.prometheus.metrics.model.snapshots.MetricSnapshots;
import io.prometheus.metrics.model.snapshots.Unit;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;

/** The server's measurements. It has its own registry, so that nothing outlives an undeploy. Thread-safe. */
final class Metrics implements MetricsRecorder {
    private static final Logger LOG = Logger.getLogger(Metrics.class.getName());
    private static final double[] BUCKET_SECONDS = {
        0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10
    };

    private final PrometheusRegistry registry = new PrometheusRegistry();
    private final Counter arrivals = counter("froggy_arrivals_total", "Programs that arrived and were started");
    private final Counter refusals =
            counter("froggy_refusals_total", "Requests to run.html that were refused", "status");
    private final Counter hops = counter("froggy_hops_total", "Tries at a goto, by what came of them", "outcome");
    private final Histogram lateness =
            histogram("froggy_alarm_lateness_seconds", "How long after its time a program finished or began to leave");
    private final Histogram commits = histogram("froggy_commit_seconds", "How long a synced write took");

    /** The gauges ask {@code server} at each scrape, by when it has started. */
    Metrics(Supplier<WebContext> server) {
        registerGauges(server);
        for (HopResult result : HopResult.values()) {
            hops.initLabelValues(label(result));
        }
        List.of("400", "408", "413", "422", "503").forEach(refusals::initLabelValues);
    }

    private Counter counter(String name, String help, String... labels) {
        return Counter.builder()
                .name(name)
                .help(help)
                .labelNames(labels)
                .withoutExemplars()
                .register(registry);
    }

    private Histogram histogram(String name, String help) {
        return Histogram.builder()
                .name(name)
                .help(help)
                .classicOnly()
                .classicUpperBounds(BUCKET_SECONDS)
                .withoutExemplars()
                .register(registry);
    }

    private void registerGauges(Supplier<WebContext> server) {
        GaugeWithCallback.builder()
                .name("froggy_uploads")
                .help("Requests that are being read or stored")
                .callback(gauge -> gauge.call(server.get().uploads().activeCount()))
                .register(registry);
        GaugeWithCallback.builder()
                .name("froggy_programs")
                .help("Programs held, by state")
                .labelNames("state")
                .callback(gauge -> count(server.get().server().runner(), gauge))
                .register(registry);
    }

    /** While the store is unreachable these gauges are left out, so that the other metrics can still be read. */
    private static void count(ProgramRunner runner, GaugeWithCallback.Callback gauge) {
        try {
            StayCounts counts = runner.store().counts();
            gauge.call((double) (counts.running() - counts.departing()), "sleeping");
            gauge.call((double) counts.departing(), "leaving");
            gauge.call((double) counts.stranded(), "stranded");
            gauge.call((double) counts.history(), "ended");
        } catch (StoreException failure) {
            LOG.log(Level.FINE, "The programs could not be counted", failure);
        }
    }

    @Override
    public void recordResponse(int status) {
        if (status >= 400) {
            refusals.labelValues(Integer.toString(status)).inc();
        }
    }

    @Override
    public void recordArrival() {
        arrivals.inc();
    }

    @Override
    public void recordHop(HopResult result) {
        hops.labelValues(label(result)).inc();
    }

    private static String label(HopResult result) {
        return result.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public void recordAlarmLateness(Duration late) {
        lateness.observe(Unit.nanosToSeconds(late.toNanos()));
    }

    @Override
    public void recordCommit(Duration duration) {
        commits.observe(Unit.nanosToSeconds(duration.toNanos()));
    }

    MetricSnapshots scrape() {
        return registry.scrape();
    }
}
