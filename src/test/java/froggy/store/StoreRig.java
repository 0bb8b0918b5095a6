package froggy.store;

import static froggy.lang.Nanos.SECOND;
import static froggy.testing.Waits.await;

import froggy.host.Admission;
import froggy.host.Arrival;
import froggy.host.Clock;
import froggy.host.Host;
import froggy.host.Meter;
import froggy.host.Parcel;
import froggy.host.Query;
import froggy.host.Shelf;
import froggy.host.State;
import froggy.host.Store;
import froggy.lang.Program;
import froggy.store.cluster.PostgresStore;
import froggy.testing.Arrivals;
import froggy.testing.FakeTime;
import froggy.testing.HandCourier;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;

/** A host on a real store, with a clock and a courier that the test works by hand. */
abstract class StoreRig {
    static final long GIVE_UP = 3600 * SECOND;

    final FakeTime time = new FakeTime();
    HandCourier courier;
    Host host;
    int history = 100;
    long maxPrograms = 1000;
    private Store store;

    /** Opens the same store each time within one test. */
    abstract Store open(Clock clock);

    final void start() {
        openWithoutAlarms();
        host.start();
    }

    final void openWithoutAlarms() {
        Clock clock = time.newClock();
        store = open(clock);
        courier = new HandCourier();
        host = new Host(
                store, courier, clock, new Host.Rules(maxPrograms, 1 << 30, GIVE_UP), Meter.NONE, new Random(1));
    }

    final void silence() {
        store.silence();
    }

    @AfterEach
    final void stop() throws Exception {
        if (store != null) {
            store.close();
            store = null;
            time.dropTasks();
        }
    }

    final void restart(long down) throws Exception {
        stop();
        time.pass(down);
        start();
    }

    final void until(Callable<Boolean> condition) {
        await().until(() -> {
            // Between its polls db-scheduler waits for the clock, which stands still.
            if (store instanceof PostgresStore shared) {
                shared.poll();
            }
            time.settle();
            return condition.call();
        });
    }

    final <T> T get(CompletableFuture<T> future) {
        until(future::isDone);
        return future.join();
    }

    final Admission admit(Arrival arrival) {
        return get(host.admit(arrival));
    }

    final long run(Program program) {
        return ((Admission.Started) admit(Arrivals.plain(program))).id();
    }

    final Parcel nextParcel() {
        until(() -> !courier.parcels.isEmpty());
        return courier.parcels.remove();
    }

    /** The next parcel, claimed and sent whole. */
    final Parcel sendNext(boolean toOurs) {
        Parcel parcel = nextParcel();
        if (!get(parcel.claim())) {
            throw new AssertionError("The parcel was called off");
        }
        parcel.sent(toOurs);
        return parcel;
    }

    final State state(long id) {
        return host.find(id).orElseThrow().state();
    }

    final <S extends State> S untilState(long id, Class<S> kind) {
        until(() -> kind.isInstance(state(id)));
        return kind.cast(state(id));
    }

    final State.Waiting untilFailures(long id, int failures) {
        until(() ->
                state(id) instanceof State.Waiting waiting && waiting.tries().failures() == failures);
        return (State.Waiting) state(id);
    }

    final List<String> moods() {
        return host.listings().map(one -> one.name() + ": " + one.mood()).toList();
    }

    final List<String> names(Shelf shelf) {
        return host.page(
                        new Query(shelf, "", Query.START, 1000),
                        stay -> stay.program().name())
                .items();
    }
}
