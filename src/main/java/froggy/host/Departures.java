package froggy.host;

import froggy.host.Meter.HopResult;
import froggy.host.State.Ending;
import froggy.lang.Exp.Goto;
import froggy.lang.Interpreter;
import froggy.lang.Moment;
import froggy.lang.Program;
import froggy.syntax.Footprint;
import froggy.syntax.Printable;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Logger;

/**
 * Takes a stay from its goto to the other server, without losing or doubling it.
 *
 * <p>A program is sent again only if the peer certainly took nothing, or is one of ours and so knows a
 * repeat. Every step replaces the very stay that it started from, so of two that race, one wins.
 */
final class Departures {
    private static final Logger LOG = Logger.getLogger(Departures.class.getName());

    private final Store store;
    private final Courier courier;
    private final Clock clock;
    private final Backoff backoff;
    private final Traffic traffic;
    private final Meter meter;
    private final Set<UUID> onTheWire = ConcurrentHashMap.newKeySet();

    Departures(Store store, Courier courier, Clock clock, Backoff backoff, Traffic traffic, Meter meter) {
        this.store = store;
        this.courier = courier;
        this.clock = clock;
        this.backoff = backoff;
        this.traffic = traffic;
        this.meter = meter;
    }

    boolean isOnTheWire(UUID journey) {
        return onTheWire.contains(journey);
    }

    void send(Stay stay, Tries tries) {
        Try attempt = new Try(stay, tries);
        if (attempt.mark(new State.Waiting(tries))) {
            courier.send(attempt);
        }
    }

    /** Finds out what kind of server was sent the whole body and gave no answer. */
    void inquire(Stay stay, Tries tries) {
        new Try(stay, tries).inquire();
    }

    /** One try. The courier makes its calls one after another, though not from one thread. */
    private final class Try implements Parcel {
        private final Goto to;
        private final long size;
        private final Tries tries;
        private volatile Stay stay;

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
        public boolean claim() {
            boolean claimed = mark(new State.Sending(tries));
            if (claimed) {
                onTheWire.add(stay.hop().journey());
            }
            return claimed;
        }

        /** Ours would know a repeat after a crash here, so only a hop to another server is worth a write. */
        @Override
        public void sent(boolean toOurs) {
            step(stay.with(new State.Sent(tries)), !toOurs);
        }

        @Override
        public void settle(Outcome outcome) {
            onTheWire.remove(stay.hop().journey());
            if (outcome instanceof Outcome.Accepted accepted) {
                end(Ending.HANDED_OVER, accepted.page(), HopResult.HANDED_OVER);
            } else if (outcome instanceof Outcome.NotTaken no) {
                Tries failed = tries.failed(no.reason(), false);
                later(new State.Waiting(failed), no.retryAfter());
            } else if (outcome instanceof Outcome.Refused no) {
                strand(tries.failed(no.reason(), no.mayHaveArrived()));
            } else {
                Tries failed = tries.failed(((Outcome.Unanswered) outcome).reason(), true);
                if (step(stay.with(new State.Sent(failed)), true)) {
                    Departures.this.inquire(stay, failed);
                }
            }
        }

        void inquire() {
            Tries unanswered = tries.doubt() ? tries : tries.failed("this server stopped before an answer came", true);
            Futures.then(courier.identify(to, reach()), kind -> {
                switch (kind) {
                    case OURS -> later(new State.Waiting(unanswered), 0);
                    case FOREIGN -> end(Ending.UNCONFIRMED, unanswered.reason(), HopResult.UNCONFIRMED);
                    case UNKNOWN -> later(new State.Sent(unanswered.failed(unanswered.reason(), true)), 0);
                }
            });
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
            if (step(stay.with(state, due.getAsLong()), news)) {
                traffic.failed(to.authority(), state.tries().reason());
                meter.hopped(HopResult.RETRIED);
            }
        }

        private void strand(Tries failed) {
            if (step(stay.with(new State.Stranded(failed)), true)) {
                traffic.failed(to.authority(), failed.reason());
                meter.hopped(HopResult.STRANDED);
                LOG.warning("Program " + Printable.quote(stay.program().name()) + " (" + Stay.label(stay.id())
                        + ") is stranded on its way to " + to.authority() + ": " + failed.reason()
                        + ". It is kept until an administrator retries or discards it");
            }
        }

        private void end(Ending how, String note, HopResult result) {
            if (step(stay.with(new State.Ended(clock.now(), how, note)), true)) {
                traffic.wentTo(to.authority());
                meter.hopped(result);
            }
        }

        boolean mark(State state) {
            return step(stay.with(state), false);
        }

        private boolean step(Stay next, boolean durable) {
            boolean won = durable ? store.replace(stay, next) : store.mark(stay, next);
            if (won) {
                stay = next;
            }
            return won;
        }
    }
}
