package froggy.testing;

import froggy.host.Courier;
import froggy.host.Parcel;
import froggy.host.Reach;
import froggy.lang.Exp.Goto;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Keeps what it is given, for the test to carry by hand. */
public final class HandCourier implements Courier {
    public final Queue<Parcel> parcels = new ConcurrentLinkedQueue<>();
    public final Queue<CompletableFuture<Kind>> inquiries = new ConcurrentLinkedQueue<>();

    @Override
    public void send(Parcel parcel) {
        parcels.add(parcel);
    }

    @Override
    public CompletableFuture<Kind> identify(Goto peer, Reach reach) {
        CompletableFuture<Kind> answer = new CompletableFuture<>();
        inquiries.add(answer);
        return answer;
    }
}
