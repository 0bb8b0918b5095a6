package froggy.host;

import froggy.host.Meter.HopResult;
import froggy.host.State.Ending;
import froggy.lang.Exp.Goto;
import froggy.lang.Interpreter;
import froggy.lang.Moment;
import froggy.lang.Nanos;
import froggy.lang.Program;
import froggy.syntax.Footprint;
import froggy.syntax.Printable;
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
    private final Meter meter;
    private final Set<UUID> onTheWire = ConcurrentHashMap.newKeySet();

    Departures(Store store, Courier courier, Clock clock, Backoff backoff, Meter meter) {
        this.store = store;
        this.courier = courier;
        this.clock = clock;
        this.backoff = backoff;
        this.meter = meter;
    }

    boolean isOnTheWire(UUID journey) {
        return onTheWire.contains(journey);
    }

    void send(Stay stay, Tries tries) {
        if (holdIfUnwritable(stay, tries)) {
            return;
        }
        Try attempt = new Try(stay, tries);
        attempt.step(new State.Waiting(tries), Nanos.NEVER, false, () -> courier.send(attempt));
    }

    /** Says whether the goto is held. If so, it has no alarm until the store can be written. */
    private boolean holdIfUnwritable(Stay stay, Tries tries) {
        CompletableFuture<Void> writable = store.writable();
        if (writable.isDone()) {
            return false;
        }
        long heldAt = clock.now();
        Stay held = stay.with(new State.Waiting(new Tries(tries.since(), tries.failures(), HELD, tries.doubt())));
        Futures.then(store.mark(stay, held), won -> {
            if (won) {
                Futures.then(writable, ready -> release(held, tries, heldAt));
            }
        });
        return true;
    }

    /** The time spent held does not count towards giving up. Gotos fall due in the order that they were held. */
    private void release(Stay held, Tries tries, long heldAt) {
        long since = tries.since() + (clock.now() - heldAt);
        Stay due =
                held.with(new State.Waiting(new Tries(since, tries.failures(), tries.reason(), tries.doubt())), heldAt);
        // After a failed try the old start is on disk, where a restart would find it.
        Futures.then(tries.failures() > 0 ? store.replace(held, due) : store.mark(held, due), won -> {});
    }

    /** Goes on after a wait, or where a stopped node left off. */
    void resume(Stay stay, State.Departing state) {
        Tries tries = state.tries();
        if (state instanceof State.Sent) {
            new Try(stay, tries).inquire(tries.doubt() ? tries : tries.failed(INTERRUPTED, true));
        } else {
            send(stay, state instanceof State.Sending ? tries.failed(INTERRUPTED, true) : tries);
        }
    }

    /** One try. The courier makes its calls one after another, though not from one thread. */
    private final class Try implements Parcel {
        private final Goto to;
        private final long size;
        private final Tries tries;
        private volatile Stay stay;

        /** Whether every step so far has won. Each waits for the one before. */
        private volatile CompletableFuture<Boolean> winning = CompletableFuture.completedFuture(true);

        Try(Stay stay, Tries tries) {
            Program program = stay.program().unpack();
            this.to = ((Moment.Leaving) Interpreter.end(program)).to();
            this.size = Footprint.of(program).bytes();
            this.tries = tries;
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
            return stay.hop().next(stay.origin().home() + Stay.page(stay.id()));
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
            return tries.doubt();
        }

        @Override
        public CompletableFuture<Boolean> claim() {
            if (holdIfUnwritable(stay, tries)) {
                return CompletableFuture.completedFuture(false);
            }
            return step(new State.Sending(tries), Nanos.NEVER, false).thenApply(won -> {
                if (won) {
                    onTheWire.add(stay.hop().journey());
                }
                return won;
            });
        }

        /** Ours would know a repeat after a crash here, so only a hop to another server is worth a write. */
        @Override
        public void sent(boolean toOurs) {
            step(new State.Sent(tries), Nanos.NEVER, !toOurs, () -> {});
        }

        @Override
        public void settle(Outcome outcome) {
            onTheWire.remove(stay.hop().journey());
            if (outcome instanceof Outcome.Accepted accepted) {
                end(Ending.HANDED_OVER, accepted.page(), HopResult.HANDED_OVER);
            } else if (outcome instanceof Outcome.NotTaken no) {
                later(new State.Waiting(tries.failed(no.reason(), false)), no.retryAfter());
            } else if (outcome instanceof Outcome.Refused no) {
                strand(tries.failed(no.reason(), no.mayHaveArrived()));
            } else {
                inquire(tries.failed(((Outcome.Unanswered) outcome).reason(), true));
            }
        }

        /** Finds out what kind of server was sent the whole body and gave no answer. */
        void inquire(Tries unanswered) {
            step(
                    new State.Sent(unanswered),
                    Nanos.NEVER,
                    unanswered.failures() > tries.failures(),
                    () -> Futures.then(courier.identify(to, reach()), kind -> conclude(kind, unanswered)));
        }

        private void conclude(Courier.Kind kind, Tries unanswered) {
            switch (kind) {
                case OURS -> later(new State.Waiting(unanswered), 0);
                case FOREIGN -> end(Ending.UNCONFIRMED, unanswered.reason(), HopResult.UNCONFIRMED);
                case UNKNOWN -> later(new State.Sent(unanswered.failed(unanswered.reason(), true)), 0);
            }
        }

        private void later(State.Departing state, long retryAfter) {
            OptionalLong due = backoff.nextTry(state.tries(), clock.now(), retryAfter);
            if (due.isEmpty()) {
                strand(state.tries());
                return;
            }
            // A restart needs to know when the tries began and whether the body is out there, but not each try.
            boolean news = state.tries().failures() == 1
                    || (stay.state() instanceof State.Sent && state instanceof State.Waiting);
            step(state, due.getAsLong(), news, () -> {
                store.note(Traffic.Peer.failed(to.authority(), state.tries().reason()));
                meter.hopped(HopResult.RETRIED);
            });
        }

        private void strand(Tries failed) {
            step(new State.Stranded(failed), Nanos.NEVER, true, () -> {
                store.note(Traffic.Peer.failed(to.authority(), failed.reason()));
                meter.hopped(HopResult.STRANDED);
                LOG.warning("Program " + Printable.quote(stay.program().name()) + " (" + Stay.label(stay.id())
                        + ") is stranded on its way to " + to.authority() + ": " + failed.reason()
                        + ". It is kept until an administrator retries or discards it");
            });
        }

        private void end(Ending how, String note, HopResult result) {
            step(new State.Ended(clock.now(), how, note), Nanos.NEVER, true, () -> {
                store.note(Traffic.Peer.wentTo(to.authority()));
                meter.hopped(result);
            });
        }

        void step(State state, long due, boolean durable, Runnable ifWon) {
            Futures.then(step(state, due, durable), won -> {
                if (won) {
                    ifWon.run();
                }
            });
        }

        private CompletableFuture<Boolean> step(State state, long due, boolean durable) {
            Stay current = stay;
            Stay next = current.with(state, due);
            stay = next;
            CompletableFuture<Boolean> step = winning.thenCompose(won -> !won
                    ? CompletableFuture.completedFuture(false)
                    : durable ? store.replace(current, next) : store.mark(current, next));
            winning = step;
            return step;
        }
    }
}
