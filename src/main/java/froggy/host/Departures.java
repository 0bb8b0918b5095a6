package froggy.host;

import froggy.host.MetricsRecorder.HopResult;
import froggy.host.stay.Hop;
import froggy.host.stay.Reach;
import froggy.host.stay.RetryState;
import froggy.host.stay.Stay;
import froggy.host.stay.StayState;
import froggy.host.stay.StayState.Ending;
import froggy.lang.Exp.Goto;
import froggy.lang.Interpreter;
import froggy.lang.Moment;
import froggy.lang.Nanos;
import froggy.lang.Program;
import froggy.syntax.Printable;
import froggy.syntax.json.Footprint;
import froggy.time.Clock;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Logger;

/**
 * Takes a stay from its goto to the other server, without losing or doubling it.
 *
 * <p>A program is sent again only if the peer certainly took nothing, or is one of ours and so knows a
 * repeat. Every step replaces the very stay that it started from, so of two that race, one wins.
 *
 * <p>While the store cannot be written, gotos are held: a restart would repeat a hop that was not recorded.
 */
final class Departures {
    private static final Logger LOG = Logger.getLogger(Departures.class.getName());
    private static final String INTERRUPTED = "this server stopped before an answer came";
    private static final String HELD = "held until this server can write to its disk again";

    private final Store store;
    private final Courier courier;
    private final Clock clock;
    private final Backoff backoff;
    private final MetricsRecorder metrics;
    private final Set<UUID> onTheWire = ConcurrentHashMap.newKeySet();

    Departures(Store store, Courier courier, Clock clock, Backoff backoff, MetricsRecorder metrics) {
        this.store = store;
        this.courier = courier;
        this.clock = clock;
        this.backoff = backoff;
        this.metrics = metrics;
    }

    boolean isOnTheWire(UUID journey) {
        return onTheWire.contains(journey);
    }

    void send(Stay stay, RetryState retries) {
        if (holdIfUnwritable(stay, retries)) {
            return;
        }
        Attempt attempt = new Attempt(stay, retries);
        attempt.step(new StayState.Waiting(retries), Nanos.NEVER, false, () -> courier.send(attempt));
    }

    /** Says whether the goto is held. If so, it has no alarm until the store can be written. */
    private boolean holdIfUnwritable(Stay stay, RetryState retries) {
        CompletableFuture<Void> writable = store.whenWritable();
        if (writable.isDone()) {
            return false;
        }
        long heldAt = clock.now();
        Stay held = stay.with(new StayState.Waiting(
                new RetryState(retries.since(), retries.failures(), HELD, retries.mayHaveArrived())));
        Futures.then(store.replaceUnsynced(stay, held), won -> {
            if (won) {
                Futures.then(writable, ready -> release(held, retries, heldAt));
            }
        });
        return true;
    }

    /** The time spent held does not count towards giving up. Gotos fall due in the order that they were held. */
    private void release(Stay held, RetryState retries, long heldAt) {
        long since = retries.since() + (clock.now() - heldAt);
        Stay due = held.with(
                new StayState.Waiting(
                        new RetryState(since, retries.failures(), retries.reason(), retries.mayHaveArrived())),
                heldAt);
        // After a failed try the old start is on disk, where a restart would find it.
        Futures.then(retries.failures() > 0 ? store.replace(held, due) : store.replaceUnsynced(held, due), won -> {});
    }

    /** Goes on after a wait, or where a stopped node left off. */
    void resume(Stay stay, StayState.Departing state) {
        RetryState retries = state.retries();
        if (state instanceof StayState.Sent) {
            new Attempt(stay, retries)
                    .identifyPeer(retries.mayHaveArrived() ? retries : retries.failed(INTERRUPTED, true));
        } else {
            send(stay, state instanceof StayState.Sending ? retries.failed(INTERRUPTED, true) : retries);
        }
    }

    /** One try. The courier makes its calls one after another, though not from one thread. */
    private final class Attempt implements HopAttempt {
        private final Goto to;
        private final long size;
        private final RetryState retries;
        private volatile Stay stay;

        /** Whether every step so far has won. Each waits for the one before. */
        private volatile CompletableFuture<Boolean> unchangedByOthers = CompletableFuture.completedFuture(true);

        Attempt(Stay stay, RetryState retries) {
            Program program = stay.program().unpack();
            this.to = ((Moment.Leaving) Interpreter.end(program)).to();
            this.size = Footprint.of(program).bytes();
            this.retries = retries;
            this.stay = stay;
        }

        @Override
        public Goto to() {
            return to;
        }

        @Override
        public Reach reach() {
            return stay.origin().reach();
        }

        @Override
        public Hop hop() {
            return stay.hop().next(stay.origin().home() + Stay.pagePath(stay.id()));
        }

        @Override
        public long size() {
            return size;
        }

        @Override
        public Program program() {
            Program program = stay.program().unpack();
            Moment.Leaving leaving = (Moment.Leaving) Interpreter.end(program);
            return new Program(program.name(), leaving.mood(), leaving.rest());
        }

        @Override
        public boolean isRepeat() {
            return retries.mayHaveArrived();
        }

        @Override
        public CompletableFuture<Boolean> claim() {
            if (holdIfUnwritable(stay, retries)) {
                return CompletableFuture.completedFuture(false);
            }
            return step(new StayState.Sending(retries), Nanos.NEVER, false).thenApply(won -> {
                if (won) {
                    onTheWire.add(stay.hop().journey());
                }
                return won;
            });
        }

        /** Ours would know a repeat after a crash here, so only a hop to another server is worth a write. */
        @Override
        public void sent(boolean toFroggy) {
            step(new StayState.Sent(retries), Nanos.NEVER, !toFroggy, () -> {});
        }

        @Override
        public void complete(HopOutcome outcome) {
            onTheWire.remove(stay.hop().journey());
            if (outcome instanceof HopOutcome.Accepted accepted) {
                end(Ending.HANDED_OVER, accepted.page(), HopResult.HANDED_OVER);
            } else if (outcome instanceof HopOutcome.NotTaken no) {
                retryLater(new StayState.Waiting(retries.failed(no.reason(), false)), no.retryAfter());
            } else if (outcome instanceof HopOutcome.Refused no) {
                strand(retries.failed(no.reason(), no.mayHaveArrived()));
            } else {
                identifyPeer(retries.failed(((HopOutcome.Unanswered) outcome).reason(), true));
            }
        }

        /** Finds out what kind of server was sent the whole body and gave no answer. */
        void identifyPeer(RetryState unanswered) {
            step(
                    new StayState.Sent(unanswered),
                    Nanos.NEVER,
                    unanswered.failures() > retries.failures(),
                    () -> Futures.then(courier.identify(to, reach()), kind -> conclude(kind, unanswered)));
        }

        private void conclude(Courier.PeerKind kind, RetryState unanswered) {
            switch (kind) {
                case FROGGY -> retryLater(new StayState.Waiting(unanswered), 0);
                case FOREIGN -> end(Ending.UNCONFIRMED, unanswered.reason(), HopResult.UNCONFIRMED);
                case UNKNOWN -> retryLater(new StayState.Sent(unanswered.failed(unanswered.reason(), true)), 0);
            }
        }

        private void retryLater(StayState.Departing state, long retryAfter) {
            OptionalLong due = backoff.nextTry(state.retries(), clock.now(), retryAfter);
            if (due.isEmpty()) {
                strand(state.retries());
                return;
            }
            // A restart needs to know when the tries began and whether the body is out there, but not each try.
            boolean news = state.retries().failures() == 1
                    || (stay.state() instanceof StayState.Sent && state instanceof StayState.Waiting);
            step(state, due.getAsLong(), news, () -> {
                store.recordTraffic(TrafficCounter.PeerTraffic.failed(
                        to.authority(), state.retries().reason()));
                metrics.recordHop(HopResult.RETRIED);
            });
        }

        private void strand(RetryState failed) {
            step(new StayState.Stranded(failed), Nanos.NEVER, true, () -> {
                store.recordTraffic(TrafficCounter.PeerTraffic.failed(to.authority(), failed.reason()));
                metrics.recordHop(HopResult.STRANDED);
                LOG.warning("Program " + Printable.quote(stay.program().name()) + " (" + Stay.formatId(stay.id())
                        + ") is stranded on its way to " + to.authority() + ": " + failed.reason()
                        + ". It is kept until an administrator retries or discards it");
            });
        }

        private void end(Ending how, String note, HopResult result) {
            step(new StayState.Ended(clock.now(), how, note), Nanos.NEVER, true, () -> {
                store.recordTraffic(TrafficCounter.PeerTraffic.wentTo(to.authority()));
                metrics.recordHop(result);
            });
        }

        void step(StayState state, long due, boolean durable, Runnable ifWon) {
            Futures.then(step(state, due, durable), won -> {
                if (won) {
                    ifWon.run();
                }
            });
        }

        private CompletableFuture<Boolean> step(StayState state, long due, boolean durable) {
            Stay current = stay;
            Stay next = current.with(state, due);
            stay = next;
            CompletableFuture<Boolean> step = unchangedByOthers.thenCompose(won -> !won
                    ? CompletableFuture.completedFuture(false)
                    : durable ? store.replace(current, next) : store.replaceUnsynced(current, next));
            unchangedByOthers = step;
            return step;
        }
    }
}
