package froggy.server.run;

import froggy.lang.Exp.Goto;
import froggy.lang.Interpreter;
import froggy.lang.Moment;
import froggy.lang.Nanos;
import froggy.lang.Program;
import froggy.server.hop.Decision;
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
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Logger;

/**
 * Carries out the {@link RetryPolicy}'s decisions for one stay at its goto, until it has left or must wait.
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

    /** Soft, because a million programs may queue for one peer, and only their packed form is in the heap budget. */
    private final SoftReference<Program> rest;

    private volatile Stay stay;
    private volatile CompletableFuture<Boolean> lastChange = CompletableFuture.completedFuture(true);

    Departure(Departures context, Departures.Outgoing outgoing) {
        this.context = context;
        this.stay = outgoing.stay();
        this.to = outgoing.to();
        this.rest = new SoftReference<>(outgoing.rest());
        this.size = Footprint.bytesNow(outgoing.rest());
    }

    void carryOut(Decision decision) {
        if (decision instanceof Decision.Send send) {
            send(send.retries());
        } else if (decision instanceof Decision.Ask ask) {
            ask(ask.state());
        } else if (decision instanceof Decision.Wait wait) {
            setAlarm(wait);
        } else if (decision instanceof Decision.HandOver handOver) {
            // Only a Froggy gives a page.
            Write write = handOver.page().isEmpty() ? Write.DURABLE : Write.LAZY;
            end(Ending.HANDED_OVER, handOver.page(), HopResult.HANDED_OVER, write);
        } else if (decision instanceof Decision.LeaveUnconfirmed unconfirmed) {
            end(Ending.UNCONFIRMED, unconfirmed.reason(), HopResult.UNCONFIRMED, Write.DURABLE);
        } else {
            strand(((Decision.Strand) decision).retries());
        }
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
    public CompletableFuture<Boolean> claim() {
        if (context.holdIfUnwritable(stay, retries())) {
            return CompletableFuture.completedFuture(false);
        }
        return change(new StayState.Sending(retries()), Write.FORGETTABLE).thenApply(changed -> {
            if (changed) {
                context.journeysBeingSent().add(stay.hop().journey());
            }
            return changed;
        });
    }

    /** A Froggy would recognise a repeat after a crash here, so only a hop to another server needs a durable write. */
    @Override
    public void sent(boolean toFroggy) {
        Futures.logFailure(change(new StayState.Sent(retries()), toFroggy ? Write.FORGETTABLE : Write.DURABLE));
    }

    @Override
    public void complete(HopOutcome outcome) {
        context.journeysBeingSent().remove(stay.hop().journey());
        carryOut(context.policy().afterTry(outcome, retries(), context.clock().now()));
    }

    private RetryState retries() {
        return stay.state() instanceof StayState.AtGoto atGoto ? atGoto.retries() : RetryState.first(0);
    }

    private void send(RetryState retries) {
        if (context.holdIfUnwritable(stay, retries)) {
            return;
        }
        Futures.ifTrue(change(new StayState.Waiting(retries), Write.FORGETTABLE), () -> {
            // No order could end it while a node that has since been lost was sending it.
            if (!context.canceller().enforceOrders(stay)) {
                context.courier().send(List.of(this));
            }
        });
    }

    private void ask(StayState.Departing state) {
        Write write = state.retries().failures() > retries().failures() ? Write.DURABLE : Write.FORGETTABLE;
        Futures.ifTrue(
                change(state, write),
                () -> Futures.then(
                        context.courier().ask(to, reach()),
                        outcome -> carryOut(context.policy()
                                .afterQuestion(outcome, state, context.clock().now()))));
    }

    private void setAlarm(Decision.Wait wait) {
        StayState.Departing state = wait.state();
        // A restart needs to know when the tries began and whether the peer may have the body, but not each try.
        boolean mustSync = state.retries().failures() == 1
                || (stay.state() instanceof StayState.Sent && state instanceof StayState.Waiting)
                || state.retries().mayHaveArrived() != retries().mayHaveArrived();
        long due = wait.earliest() + context.random().nextLong(wait.latest() - wait.earliest() + 1);
        Futures.ifTrue(
                change(state, due, mustSync ? Write.DURABLE : Write.FORGETTABLE),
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
