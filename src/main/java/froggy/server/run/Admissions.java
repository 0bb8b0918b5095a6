package froggy.server.run;

import froggy.lang.Nanos;
import froggy.lang.analysis.Totals;
import froggy.server.run.stay.Hop;
import froggy.server.run.stay.Origin;
import froggy.server.run.stay.OriginInterner;
import froggy.server.run.stay.Receipt;
import froggy.server.run.stay.RetryState;
import froggy.server.run.stay.StandingOrder;
import froggy.server.run.stay.Stay;
import froggy.server.run.stay.StayState;
import froggy.server.run.stay.StayState.Ending;
import froggy.server.run.time.Clock;
import froggy.server.store.Store;
import froggy.server.store.StoreException;
import froggy.server.store.TrafficCounter;
import froggy.syntax.Hosts;
import froggy.syntax.packed.PackedProgram;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Turns arrivals into stays: each once, and only while there is room. */
final class Admissions {
    private static final Logger LOG = Logger.getLogger(Admissions.class.getName());
    private static final Duration WARNING_INTERVAL = Duration.ofMinutes(1);

    private final Store store;
    private final Clock clock;
    private final Capacity capacity;
    private final boolean limitsSenders;
    private final MetricsRecorder metrics;
    private final Map<UUID, Stay> beingSent;
    private final Canceller canceller;
    private final OriginInterner origins = new OriginInterner();
    private final AtomicLong nextWarning = new AtomicLong();

    Admissions(
            Store store,
            Clock clock,
            ProgramRunner.Options options,
            MetricsRecorder metrics,
            Map<UUID, Stay> beingSent,
            Canceller canceller) {
        this.store = store;
        this.clock = clock;
        this.capacity = new Capacity(store, options);
        this.limitsSenders = options.maxProgramsPerSender().isPresent();
        this.metrics = metrics;
        this.beingSent = beingSent;
        this.canceller = canceller;
    }

    /** Gives a stay that does not sleep before its goto to {@code onStoredAtGoto}, since it has no alarm. */
    CompletableFuture<AdmissionResult> admit(Arrival arrival, Consumer<Stay> onStoredAtGoto) {
        Optional<Stay> earlier;
        try {
            earlier = earlierStayHere(arrival);
        } catch (StoreException unreachable) {
            return CompletableFuture.completedFuture(new AdmissionResult.NotStored());
        }
        Stay stay = stayFor(arrival, earlier);
        Receipt receipt = receiptFor(arrival, stay);
        StandingOrder order = canceller.orderAgainst(stay).orElse(null);
        if (order != null) {
            // It goes straight to the history, so it needs no room.
            return add(
                    canceller.endedBy(order, stay),
                    receipt,
                    () -> store.orders().recordCatch(order.id()));
        }
        try {
            Optional<AdmissionResult> refusal = reserve(stay, earlier.isPresent());
            if (refusal.isPresent()) {
                return refuse(refusal.get(), receipt);
            }
        } catch (StoreException unreachable) {
            return CompletableFuture.completedFuture(new AdmissionResult.NotStored());
        }
        Consumer<Stay> onStored = stay.state() instanceof StayState.Waiting ? onStoredAtGoto : canceller::enforceOrders;
        return add(stay, receipt, () -> onStored.accept(stay)).whenComplete((result, bug) -> capacity.release(stay));
    }

    private Optional<AdmissionResult> reserve(Stay stay, boolean fromThisServer) {
        Optional<AdmissionResult> refusal = capacity.reserve(stay);
        if (refusal.isPresent() && fromThisServer) {
            // A goto to this same server takes the place that it is about to free.
            capacity.force(stay);
            return Optional.empty();
        }
        return refusal;
    }

    /** The stay that is sending this arrival, if it comes from a goto to this same server. */
    private Optional<Stay> earlierStayHere(Arrival arrival) {
        Hop hop = arrival.hop();
        if (hop == null) {
            return Optional.empty();
        }
        return Optional.ofNullable(beingSent.get(hop.journey()))
                .or(() -> stayOnAnotherNode(hop.from(), arrival.origin().home()))
                .filter(stay ->
                        stay.hop().journey().equals(hop.journey()) && stay.hop().number() + 1 == hop.number());
    }

    /**
     * A hop names the page that it comes from, and so the earlier stay's id. Finding that costs a cluster a query, so
     * a page under another address is looked for only where senders are limited.
     */
    private Optional<Stay> stayOnAnotherNode(@Nullable String page, String home) {
        OptionalLong id =
                page != null && (limitsSenders || page.startsWith(home)) ? Stay.parsePage(page) : OptionalLong.empty();
        return id.isEmpty() ? Optional.empty() : store.findDeparting(id.getAsLong());
    }

    /** Runs {@code onStored} unless the stay is a repeat or could not be written. */
    private CompletableFuture<AdmissionResult> add(Stay stay, @Nullable Receipt receipt, Runnable onStored) {
        return store.addLazily(stay, receipt).handle((earlier, failure) -> {
            if (failure != null) {
                return failure instanceof Store.UnknownOutcomeException
                        ? new AdmissionResult.Unknown(stay.id())
                        : new AdmissionResult.NotStored();
            }
            if (earlier.isPresent() && receipt != null) {
                return repeat(earlier.get(), receipt);
            }
            onStored.run();
            return started(stay);
        });
    }

    /** A program that does not sleep here is stored as finished or as waiting at its goto, and gets no alarm. */
    private Stay stayFor(Arrival arrival, Optional<Stay> earlier) {
        long now = clock.now();
        Totals totals = Totals.of(arrival.program().kont());
        boolean sleeps = totals.nanosHere() > 0;
        StayState state = sleeps
                ? StayState.RUNNING
                : totals.hops() > 0
                        ? new StayState.Waiting(RetryState.first(now))
                        : new StayState.Ended(now, Ending.FINISHED, "");
        long due = sleeps ? Nanos.plus(now, totals.nanosHere()) : Nanos.NEVER;
        Hop hop = arrival.hop() != null ? arrival.hop() : Hop.start();
        PackedProgram program = PackedProgram.of(arrival.program());
        // Otherwise a goto to this same server would escape the limit and the orders for its sender.
        Origin origin = earlier.map(
                        it -> arrival.origin().withSender(it.origin().sender()))
                .orElse(arrival.origin());
        return new Stay(store.nextId(), program, now, origins.intern(origin), hop, state, due, 0);
    }

    private static @Nullable Receipt receiptFor(Arrival arrival, Stay stay) {
        if (arrival.hop() != null) {
            return Receipt.forHop(stay);
        }
        return arrival.idempotencyKey() == null ? null : Receipt.forKey(arrival.idempotencyKey(), stay);
    }

    private AdmissionResult started(Stay stay) {
        String from = stay.hop().from();
        store.recordTraffic(TrafficCounter.PeerTraffic.arrivedFrom(
                from == null ? stay.origin().sender() : Hosts.authority(from)));
        metrics.recordArrival();
        return new AdmissionResult.Started(stay.id());
    }

    private static AdmissionResult repeat(Receipt earlier, Receipt receipt) {
        return earlier.fingerprint() == receipt.fingerprint()
                ? new AdmissionResult.Repeated(earlier.stay())
                : new AdmissionResult.KeyReused();
    }

    /** A repeat needs no room, and its sender must hear that the program is here. */
    private CompletableFuture<AdmissionResult> refuse(AdmissionResult refusal, @Nullable Receipt receipt) {
        if (refusal instanceof AdmissionResult.Full full) {
            warn(full);
        }
        if (receipt == null) {
            return CompletableFuture.completedFuture(refusal);
        }
        return store.findReceipt(receipt)
                .thenApply(
                        found -> found.map(earlier -> repeat(earlier, receipt)).orElse(refusal))
                .exceptionally(failure -> new AdmissionResult.NotStored());
    }

    private void warn(AdmissionResult.Full full) {
        long next = nextWarning.get();
        if (clock.now() >= next && nextWarning.compareAndSet(next, clock.after(WARNING_INTERVAL))) {
            LOG.warning(
                    full.reason() + ". New programs get 503 until some leave; raise max-programs or the heap (-Xmx)");
        }
    }
}
