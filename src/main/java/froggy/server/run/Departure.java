package froggy.server.run;

import froggy.lang.Exp.Goto;
import froggy.lang.Interpreter;
import froggy.lang.Moment;
import froggy.lang.Nanos;
import froggy.lang.Program;
import froggy.server.hop.Courier.PeerKind;
import froggy.server.hop.HopAttempt;
import froggy.server.hop.HopOutcome;
import froggy.server.run.MetricsRecorder.HopResult;
import froggy.server.run.executor.Futures;
import froggy.server.run.stay.Hop;
import froggy.server.run.stay.Reach;
import froggy.server.run.stay.RetryState;
import froggy.server.run.stay.Stay;
import froggy.server.run.stay.StayState;
import froggy.server.run.stay.StayState.Ending;
import froggy.server.store.Store;
import froggy.server.store.TrafficCounter.PeerTraffic;
import froggy.syntax.Printable;
import froggy.syntax.json.Footprint;
import java.lang.ref.SoftReference;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Logger;

/**
 * One try at a goto, and the decision that follows it: hand over, retry, or strand. A program is sent again only if
 * the peer certainly took nothing, or is a Froggy and so recognises a repeat.
 *
 * <p>Each change of state replaces the version of the stay that it started from. If a cancel or another node got
 * there first, the change does nothing, and nor does any later one. The courier calls from several threads, but one
 * call at a time.
 */
final class Departure implements HopAttempt {
    private enum Write {
        /** Goes to disk with the next commit. */
        DURABLE,
        /** Goes to disk a moment later. After a crash, the peer would recognise the repeat. */
        LAZY,
        /** A restart may forget it, so the embedded store does not write it. */
        FORGETTABLE
    }

    private static final Logger LOG = Logger.getLogger(Departure.class.getName());

    private final Departures context;
    private final Goto to;
    private final long size;
    private final RetryState retries;

    /** Soft, because a million programs may queue for one peer, and only their packed form is in the heap budget. */
    private final SoftReference<Program> rest;

    private volatile Stay stay;
    private volatile CompletableFuture<Boolean> lastChange = CompletableFuture.completedFuture(true);

    Departure(Departures context, Departures.Outgoing outgoing, RetryState retries) {
        this.context = context;
        this.stay = outgoing.stay();
        this.to = outgoing.to();
        this.rest = new SoftReference<>(outgoing.rest());
        this.size = Footprint.bytesNow(outgoing.rest());
        this.retries = retries;
    }

    void send() {
        Futures.ifTrue(change(new StayState.Waiting(retries), Write.FORGETTABLE), () -> {
            // No order could end it while a node that has since been lost was sending it.
            if (!context.canceller().enforceOrders(stay)) {
                context.courier().send(List.of(this));
            }
        });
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
        Program kept = rest.get();
        if (kept != null) {
            return kept;
        }
        Moment.Leaving again = (Moment.Leaving) Interpreter.end(stay.program().unpack());
        return new Program(stay.program().name(), again.mood(), again.rest());
    }

    @Override
    public boolean isRepeat() {
        return retries.mayHaveArrived();
    }

    @Override
    public CompletableFuture<Boolean> claim() {
        // A hop is claimed again if its batch was turned down.
        context.journeysBeingSent().remove(stay.hop().journey());
        if (context.holdIfUnwritable(stay, retries)) {
            return CompletableFuture.completedFuture(false);
        }
        return change(new StayState.Sending(retries), Write.FORGETTABLE).thenApply(changed -> {
            if (changed) {
                context.journeysBeingSent().add(stay.hop().journey());
            }
            return changed;
        });
    }

    /** A Froggy would recognise a repeat after a crash here, so only a hop to another server needs a durable write. */
    @Override
    public void sent(PeerKind peer) {
        Futures.logFailure(
                change(new StayState.Sent(retries), peer == PeerKind.FROGGY ? Write.FORGETTABLE : Write.DURABLE));
    }

    @Override
    public void complete(HopOutcome outcome) {
        context.journeysBeingSent().remove(stay.hop().journey());
        if (outcome instanceof HopOutcome.Accepted accepted) {
            // Only a Froggy gives a page.
            Write write = accepted.page().isEmpty() ? Write.DURABLE : Write.LAZY;
            end(Ending.HANDED_OVER, accepted.page(), HopResult.HANDED_OVER, write);
        } else if (outcome instanceof HopOutcome.NotTaken no) {
            retryLater(new StayState.Waiting(retries.failed(no.reason())), no.retryAfter());
        } else if (outcome instanceof HopOutcome.Refused no) {
            strand(no.mayHaveArrived() ? retries.unanswered(no.reason()) : retries.failed(no.reason()));
        } else if (outcome instanceof HopOutcome.Unanswered no && no.peer() != PeerKind.UNKNOWN) {
            identified(no.peer(), retries.unanswered(no.reason()));
        } else if (outcome instanceof HopOutcome.Unanswered no) {
            identifyPeer(retries.unanswered(no.reason()));
        }
    }

    /** Finds out what kind of server was sent the whole body and gave no answer. */
    void identifyPeer(RetryState unanswered) {
        Write write = unanswered.failures() > retries.failures() ? Write.DURABLE : Write.FORGETTABLE;
        Futures.ifTrue(
                change(new StayState.Sent(unanswered), write),
                () -> Futures.then(context.courier().identify(to, reach()), kind -> identified(kind, unanswered)));
    }

    private void identified(PeerKind kind, RetryState unanswered) {
        switch (kind) {
            case FROGGY -> retryLater(new StayState.Waiting(unanswered), Duration.ZERO);
            case FOREIGN -> end(Ending.UNCONFIRMED, unanswered.reason(), HopResult.UNCONFIRMED, Write.DURABLE);
            case UNKNOWN -> retryLater(new StayState.Sent(unanswered.unanswered(unanswered.reason())), Duration.ZERO);
        }
    }

    private void retryLater(StayState.Departing state, Duration retryAfter) {
        OptionalLong due =
                context.backoff().nextTry(state.retries(), context.clock().now(), retryAfter);
        if (due.isEmpty()) {
            strand(state.retries());
            return;
        }
        // A restart needs to know when the tries began and whether the peer may have the body, but not each try.
        boolean mustSync = state.retries().failures() == 1
                || (stay.state() instanceof StayState.Sent && state instanceof StayState.Waiting)
                || state.retries().mayHaveArrived() != retries.mayHaveArrived();
        Futures.ifTrue(
                change(state, due.getAsLong(), mustSync ? Write.DURABLE : Write.FORGETTABLE),
                () -> report(PeerTraffic.failed(to.authority(), state.retries().reason()), HopResult.RETRIED));
    }

    private void strand(RetryState failed) {
        Futures.ifTrue(change(new StayState.Stranded(failed), Write.DURABLE), () -> {
            report(PeerTraffic.failed(to.authority(), failed.reason()), HopResult.STRANDED);
            LOG.warning("Program " + Printable.quote(stay.program().name()) + " (" + Stay.formatId(stay.id())
                    + ") is stranded on its way to " + to.authority() + ": " + failed.reason()
                    + ". It is kept until an administrator retries or discards it");
            // An order that was placed while it was being sent has not seen it, and no further try will ask.
            context.canceller().enforceOrders(stay);
        });
    }

    private void end(Ending how, String note, HopResult result, Write write) {
        StayState ended = new StayState.Ended(context.clock().now(), how, note);
        Futures.ifTrue(change(ended, write), () -> report(PeerTraffic.wentTo(to.authority()), result));
    }

    private void report(PeerTraffic traffic, HopResult result) {
        context.store().recordTraffic(traffic);
        context.metrics().recordHop(result);
    }

    private CompletableFuture<Boolean> change(StayState state, Write write) {
        return change(state, Nanos.NEVER, write);
    }

    private CompletableFuture<Boolean> change(StayState state, long due, Write write) {
        Stay current = stay;
        Stay next = current.with(state, due);
        Store store = context.store();
        stay = next;
        CompletableFuture<Boolean> change = lastChange.thenCompose(changed -> !changed
                ? CompletableFuture.completedFuture(false)
                : switch (write) {
                    case DURABLE -> store.replace(current, next);
                    case LAZY -> store.replaceLazily(current, next);
                    case FORGETTABLE -> store.replaceUnsynced(current, next);
                });
        lastChange = change;
        return change;
    }
}
