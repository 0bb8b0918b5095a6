package froggy.bench;

import froggy.server.store.sqlite.ReplacedPeerSimulation;
import java.util.Map;
import java.util.TreeMap;
import java.util.logging.Level;
import java.util.logging.Logger;

/** The long run of the seeded simulation of crashes, lost replies, replaced peers, cancels and retries. */
final class SimulationScenario implements BenchScenario {
    private static final Logger SERVER_LOG = Logger.getLogger("froggy.server");

    @Override
    public void run(BenchFixture fixture, BenchReport.Section rows) throws Exception {
        SERVER_LOG.setLevel(Level.OFF);
        fixture.<AutoCloseable>own(() -> SERVER_LOG.setLevel(null));
        int seeds = fixture.size(10_000, 100);
        Map<String, Integer> endings = new TreeMap<>();
        for (int seed = 0; seed < seeds; seed++) {
            try {
                ReplacedPeerSimulation.check(seed).forEach(ending -> endings.merge(ending, 1, Integer::sum));
            } catch (AssertionError broken) {
                throw new IllegalStateException(broken.getMessage(), broken);
            }
        }
        rows.add("Seeds that kept every promise", seeds, Unit.COUNT);
        endings.forEach((ending, count) -> rows.add("Hops that ended as " + ending, count, Unit.COUNT));
    }
}
