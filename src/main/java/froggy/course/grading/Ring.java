package froggy.course.grading;

import static java.util.Objects.requireNonNull;

import froggy.client.FroggyClient;
import froggy.client.ServerUrl;
import froggy.course.check.GotoListener;
import froggy.course.grading.RingResult.Outcome;
import froggy.course.travel.Blame;
import froggy.course.travel.LedgerEntry;
import java.io.IOException;
import java.net.ConnectException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Tries classmates' servers against each other with travellers. Each server gets one that comes straight back, and one
 * that visits the next server first. Where a pair fails, its servers are tried with other partners, so that {@link
 * Blame} can tell which was at fault.
 */
record Ring(GotoListener listener, Duration timeLimit, Consumer<String> progress) {
    private static final int PROGRAMS_AT_ONCE = 48;
    private static final Duration LIVENESS_TIMEOUT = Duration.ofSeconds(1);

    Map<ServerUrl, RingResult> run(List<RingMember> servers) throws InterruptedException {
        Map<ServerUrl, RingResult> results = new HashMap<>();
        List<RingMember> ring = new ArrayList<>();
        // A server that crashed in its check is left out, or a classmate's might try it again for days.
        Parallel.map(servers, PROGRAMS_AT_ONCE, Ring::acceptsConnections).forEach((member, alive) -> {
            if (alive) {
                ring.add(member);
            } else {
                results.put(
                        member.url(), new RingResult(Outcome.SKIPPED, "the server has stopped since its check began"));
            }
        });
        if (ring.isEmpty()) {
            return results;
        }
        progress.accept("Sending programs round the ring of " + ring.size());
        List<List<RingMember>> routes = new ArrayList<>();
        for (RingMember member : ring) {
            routes.add(List.of(member));
            partners(member, ring).findFirst().ifPresent(next -> routes.add(List.of(member, next)));
        }
        Map<List<RingMember>, RingTrip.Ended> first = Parallel.map(routes, PROGRAMS_AT_ONCE, this::send);
        List<RingTrip.Ended> trips = new ArrayList<>(first.values());
        trips.addAll(Parallel.map(secondRound(ring, first), PROGRAMS_AT_ONCE, this::send)
                .values());
        Blame blame = new Blame(trips.stream().map(RingTrip.Ended::traveller).toList(), traveller -> Optional.empty());
        ring.forEach(member -> results.put(member.url(), conclude(member.url(), trips, blame)));
        return results;
    }

    private static boolean acceptsConnections(RingMember member) {
        try {
            new FroggyClient(member.url(), LIVENESS_TIMEOUT, 0).get(FroggyClient.JSON_STATUS);
            return true;
        } catch (IOException failure) {
            return !(failure instanceof ConnectException);
        }
    }

    /** The servers that this one can send to, in order round the ring. */
    private static Stream<RingMember> partners(RingMember member, List<RingMember> ring) {
        List<RingMember> fromMember = new ArrayList<>(ring);
        Collections.rotate(fromMember, -ring.indexOf(member));
        return fromMember.stream().skip(1).filter(member::canSendTo);
    }

    /**
     * For each pair that failed though its sender works alone: a working receiver for the sender, or if the receiver
     * works alone too, enough other partners for both.
     */
    private static List<List<RingMember>> secondRound(
            List<RingMember> ring, Map<List<RingMember>, RingTrip.Ended> first) {
        List<RingMember> working = ring.stream()
                .filter(member ->
                        requireNonNull(first.get(List.of(member))).result().returned())
                .toList();
        Set<List<RingMember>> routes = new LinkedHashSet<>();
        first.forEach((route, trip) -> {
            if (route.size() == 1 || trip.result().returned() || !working.contains(route.get(0))) {
                return;
            }
            RingMember sender = route.get(0);
            RingMember receiver = route.get(1);
            int count = working.contains(receiver) ? Blame.PARTNERS_NEEDED + 1 : 1;
            partners(sender, working).limit(count).forEach(other -> routes.add(List.of(sender, other)));
            working.stream()
                    .filter(other -> working.contains(receiver) && !route.contains(other) && other.canSendTo(receiver))
                    .limit(count)
                    .forEach(other -> routes.add(List.of(other, receiver)));
        });
        return List.copyOf(routes);
    }

    private static RingResult conclude(ServerUrl server, List<RingTrip.Ended> all, Blame blame) {
        List<RingTrip.Ended> own = all.stream()
                .filter(trip -> trip.traveller().route().servers().get(0).equals(server))
                .toList();
        RingResult alone = own.get(0).result();
        List<RingTrip.Ended> pairs = own.subList(1, own.size());
        Optional<RingResult> fault = Stream.of(pairs, own, all)
                .flatMap(List::stream)
                .flatMap(trip -> faultOf(server, trip, blame).stream())
                .findFirst();
        RingResult result = fault.orElseGet(() -> withoutFault(alone, pairs));
        for (RingTrip.Ended trip : own) {
            if (!trip.result().returned() && !trip.result().detail().equals(result.detail())) {
                result = result.withNote(trip.result().detail());
            }
        }
        return result;
    }

    private static Optional<RingResult> faultOf(ServerUrl server, RingTrip.Ended trip, Blame blame) {
        LedgerEntry entry = blame.assign(trip.traveller());
        return entry.culprit()
                .filter(server::equals)
                .map(culprit -> trip.traveller().route().servers().size() == 1
                        ? trip.result()
                        : trip.result().withNote("that counts against this server, because " + entry.reason()));
    }

    private static RingResult withoutFault(RingResult alone, List<RingTrip.Ended> pairs) {
        if (pairs.isEmpty()) {
            return alone.withNote("there was no classmate's server for it to visit");
        }
        return pairs.stream()
                .map(RingTrip.Ended::result)
                .filter(RingResult::returned)
                .findFirst()
                .orElseGet(() -> new RingResult(
                                Outcome.INCONCLUSIVE, pairs.get(0).result().detail())
                        .withNote("the other programs do not show which server was at fault"));
    }

    private RingTrip.Ended send(List<RingMember> route) throws InterruptedException {
        try (RingTrip trip = new RingTrip(route, listener, timeLimit)) {
            RingTrip.Ended ended = trip.run();
            if (!ended.result().returned() && route.size() > 1) {
                progress.accept("Ring: " + ended.result().detail());
            }
            return ended;
        }
    }
}
