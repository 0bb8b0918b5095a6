package froggy.server.run;

import froggy.server.run.executor.Futures;
import froggy.server.run.stay.Stay;
import froggy.server.store.Store;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/**
 * The programs that came in one request. Each has its own result, but they share a commit, and those that are at a
 * goto already leave together, so that they can share the next request too. One thread admits them and then closes it.
 */
public final class ArrivalGroup implements AutoCloseable {

    private final Admissions admissions;
    private final Store store;
    private final Consumer<List<Stay>> depart;
    private final List<CompletableFuture<AdmissionResult>> results = new ArrayList<>();

    /** Filled by the threads that commit. */
    private final List<Stay> storedAtGoto = Collections.synchronizedList(new ArrayList<>());

    ArrivalGroup(Admissions admissions, Store store, Consumer<List<Stay>> depart) {
        this.admissions = admissions;
        this.store = store;
        this.depart = depart;
    }

    /** Completes once the program is on disk or has been refused, which may take until {@link #close}. */
    public CompletableFuture<AdmissionResult> admit(Arrival arrival) {
        CompletableFuture<AdmissionResult> result = admissions.admit(arrival, storedAtGoto::add);
        results.add(result);
        return result;
    }

    @Override
    public void close() {
        // Set up before the commit starts, so that the programs run on the managed executor and not on this thread.
        Futures.logFailure(Futures.all(results).whenComplete((all, bug) -> depart.accept(storedAtGoto)));
        store.commitAdditions();
    }
}
