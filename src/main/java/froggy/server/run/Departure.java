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
import froggy.server.run.time.Clock;
import froggy.server.store.TrafficCounter.PeerTraffic;
import froggy.syntax.Printable;
import froggy.syntax.json.Footprint;
import java.lang.ref.SoftReference;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.logging.Logger;

/**
 * Carries out the {@link RetryPolicy}'s decisions for one stay at its goto, until it has left or must wait.
 *
 * <p>Each change of state replaces the version of the stay that it started from. If a cancel or another node got
 * there first, the change does nothing, and nor does any later one. The courier calls from several threads, but one
 * call at a time.
 */
final class Departure implements HopAttempt {
    private static final String HELD = "held until this server can write to its disk again";
    private static final Logger LOG = Logger.getLogger(Departure.class.getName());

    /** A wait for the store that is shorter than this is not worth a write of its own. */
    private static final Duration SHORT_DELAY = Duration.ofSeconds(1);

    private final Departures context;
    private final Goto to;
    private final long size;

    /** Soft, because a million programs may queue for one peer, and only their packed form is in the heap budget. */
    private final SoftReference<Program> rest;

    private volatile Stay stay;

    /** The state that a restart would find. */
    private volatile StayState saved;

    /** Time lost to this server's store since the last decision, which does not count towards giving up. */
    private volatile Duration delay;

    private volatile CompletableFuture<Boolean> lastChange = CompletableFuture.completedFuture(true);

    Departure(Departures context, Departures.Outgoing outgoing, Duration lateness) {
        this.context = context;
        this.stay = outgoing.stay();
        this.saved = stay.state();
        this.delay = lateness;
        this.to = outgoing.to();
        this.rest = new SoftReference<>(outgoing.rest());
        this.size = Footprint.bytesNow(outgoing.rest());
    }

    /** Makes the first try, the next one after a wait, or goes on where a stopped server left off. */
    void start() {
        StayState state =
                stay.state() instanceof StayState.Departing departing ? departing.with(takeRetries()) : stay.state();
        carryOut(context.policy().whenDue(state, context.clock().now()));
    }

    private void carryOut(Decision decision) {
        if (decision instanceof Decision.Send send) {
            send(send.retries());
        } else if (decision instanceof Decision.Ask ask) {
            ask(ask.state());
        } else if (decision instanceof Decision.Wait wait) {
            setAlarm(wait);
        } else if (decision instanceof Decision.HandOver handOver) {

            end(Ending.HANDED_OVER, handOver.page(), HopResult.HANDED_OVER);
        } else if (decision instanceof Decision.LeaveUnconfirmed unconfirmed) {
            end(Ending.UNCONFIRMED, unconfirmed.reason(), HopResult.UNCONFIRMED);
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
    public boolean isRepeat() {
        return retries().mayHaveArrived();
    }

    /** Without this write, a restart could not tell a program that was never sent from one that may have arrived. */
    @Override
    public CompletableFuture<Boolean> claim() {
        if (holdIfUnwritable(retries())) {
            return CompletableFuture.completedFuture(false);
        }
        saved = new StayState.Sending(retries());
        return change(saved, Nanos.NEVER, context.store()::replaceLazily)
                .thenCompose(changed -> changed ? afterSync() : CompletableFuture.completedFuture(false));
    }

    private CompletableFuture<Boolean> afterSync() {
        return context.store().whenSynced().handle((synced, failure) -> {
            if (failure == null) {
                context.beingSent().put(stay.hop().journey(), stay);
            } else {
                send(retries());
            }
            return failure == null;
        });
    }

    @Override
    public void sent() {
        Futures.logFailure(change(new StayState.Sent(retries()), Nanos.NEVER, context.store()::replaceUnsynced));
    }

    @Override
    public void complete(HopOutcome outcome) {
        // After a goto to this same server, the next stay of the journey may be there already.
        context.beingSent()
                .computeIfPresent(stay.hop().journey(), (journey, sent) -> sent.id() == stay.id() ? null : sent);
        carryOut(context.policy()
                .afterTry(outcome, takeRetries(), context.clock().now()));
    }

    private RetryState retries() {
        return ((StayState.AtGoto) stay.state()).retries();
    }

    /** The tries so far, as if they had begun later by the time that the store has cost since the last decision. */
    private RetryState takeRetries() {
        RetryState retries = retries().postponed(delay);
        delay = Duration.ZERO;
        return retries;
    }

    private void send(RetryState retries) {
        if (holdIfUnwritable(retries)) {
            return;
        }
        // A repeat has been waiting since its question, and a write here would let the answer grow old.
        boolean asked = retries.mayHaveArrived() && stay.state() instanceof StayState.Waiting;
        unlessOrderedToStop(
                asked ? lastChange : enter(new StayState.Waiting(retries), Nanos.NEVER),
                () -> context.courier().send(List.of(this)));
    }

    private void ask(StayState.Departing state) {
        unlessOrderedToStop(
                enter(state, Nanos.NEVER),
                () -> Futures.then(
                        context.courier().ask(to, reach()),
                        outcome -> carryOut(context.policy()
                                .afterQuestion(
                                        outcome,
                                        state.with(takeRetries()),
                                        context.clock().now()))));
    }

    /** A standing order could not end it while it was being sent, so each step looks again. */
    private void unlessOrderedToStop(CompletableFuture<Boolean> change, Runnable step) {
        Futures.ifTrue(change, () -> {
            if (!context.canceller().enforceOrders(stay)) {
                step.run();
            }
        });
    }

    private void setAlarm(Decision.Wait wait) {
        long due = wait.earliest() + context.random().nextLong(wait.latest() - wait.earliest() + 1);
        String reason = wait.state().retries().reason();
        Futures.ifTrue(
                enter(wait.state(), due), () -> report(PeerTraffic.failed(to.authority(), reason), HopResult.RETRIED));
    }

    /** Holds the goto, with no alarm, while its try could not be recorded. Returns whether it did. */
    private boolean holdIfUnwritable(RetryState retries) {
        CompletableFuture<Void> writable = context.store().whenWritable();
        if (writable.isDone()) {
            return false;
        }
        // It falls due as of now, so held gotos keep their order, and the time held counts as lateness.
        long heldAt = context.clock().now();
        Futures.ifTrue(
                enter(new StayState.Waiting(retries.withReason(HELD)), Nanos.NEVER),
                () -> Futures.then(
                        writable, ready -> Futures.logFailure(enter(new StayState.Waiting(retries), heldAt))));
        return true;
    }

    private void strand(RetryState failed) {
        Futures.ifTrue(change(new StayState.Stranded(failed), Nanos.NEVER, context.store()::replace), () -> {
            report(PeerTraffic.failed(to.authority(), failed.reason()), HopResult.STRANDED);
            LOG.warning("Program " + Printable.quote(stay.program().name()) + " (" + Stay.formatId(stay.id())
                    + ") is stranded on its way to " + to.authority() + ": " + failed.reason()
                    + ". It is kept until an administrator retries or discards it");
            // An order that was placed while it was being sent has not seen it, and no further try will ask.
            context.canceller().enforceOrders(stay);
        });
    }

    /** The write may wait a moment. If a crash comes first, the restart treats the hop as one that may have arrived. */
    private void end(Ending how, String note, HopResult result) {
        StayState ended = new StayState.Ended(context.clock().now(), how, note);
        Futures.ifTrue(
                change(ended, Nanos.NEVER, context.store()::replaceLazily),
                () -> report(PeerTraffic.wentTo(to.authority()), result));
    }

    private void report(PeerTraffic traffic, HopResult result) {
        context.store().recordTraffic(traffic);
        context.metrics().recordHop(result);
    }

    /** Changes the state, and writes it to disk if a restart would need it. */
    private CompletableFuture<Boolean> enter(StayState.Departing state, long due) {
        if (!restartNeeds(state)) {
            return change(state, due, context.store()::replaceUnsynced);
        }
        saved = state;
        return change(state, due, context.store()::replace);
    }

    /** It needs to know when the tries began and whether the peer may have the body, but not of each failure. */
    private boolean restartNeeds(StayState.Departing state) {
        RetryState retries = state.retries();
        if (!(saved instanceof StayState.Departing before)) {
            return retries.failures() > 0;
        }
        return before.getClass() != state.getClass()
                || before.mayHaveArrived() != state.mayHaveArrived()
                || (retries.failures() > 0
                        && (before.retries().failures() == 0
                                || retries.since() > Clock.plus(before.retries().since(), SHORT_DELAY)));
    }

    private CompletableFuture<Boolean> change(
            StayState state, long due, BiFunction<Stay, Stay, CompletableFuture<Boolean>> replace) {
        Stay current = stay;
        Stay next = current.with(state, due);
        stay = next;
        long start = context.clock().now();
        CompletableFuture<Boolean> change = lastChange
                .thenCompose(
                        changed -> changed ? replace.apply(current, next) : CompletableFuture.completedFuture(false))
                .whenComplete(
                        (changed, bug) -> delay = context.clock().since(start).plus(delay));
        lastChange = change;
        return change;
    }
}
