package froggy.course.grading;

import static java.util.Objects.requireNonNull;

import froggy.client.FroggyClient;
import froggy.client.ServerUrl;
import froggy.course.check.GotoListener;
import froggy.course.grading.RingResult.Outcome;
import java.io.IOException;
import java.net.ConnectException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Tries classmates' servers against each other. Each server gets a program of its own, which goes on to the next
 * server and then back to us, so that one loss does not keep the other pairs from being tried.
 *
 * <p>A loss does not show which of the two is at fault. So each server also gets a program that comes straight
 * back. If only the second of a pair fails at that, the first gets another partner.
 */
record Ring(GotoListener listener, Duration timeLimit, Consumer<String> progress) {
    private static final int PROGRAMS_AT_ONCE = 48;
    private static final Duration LIVENESS_TIMEOUT = Duration.ofSeconds(1);

    /** The results of the first programs, by the servers that each was to visit. */
    private record FirstRound(Map<List<RingMember>, RingResult> results) {
        RingResult of(RingMember... route) {
            return requireNonNull(results.get(List.of(route)));
        }
    }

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
        FirstRound first = new FirstRound(Parallel.map(routes, PROGRAMS_AT_ONCE, this::send));
        Parallel.map(ring, PROGRAMS_AT_ONCE, member -> conclude(member, ring, first))
                .forEach((member, result) -> results.put(member.url(), result));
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

    private RingResult conclude(RingMember member, List<RingMember> ring, FirstRound first)
            throws InterruptedException {
        RingResult alone = first.of(member);
        Optional<RingMember> next = partners(member, ring).findFirst();
        if (next.isEmpty()) {
            return alone.withNote("there was no classmate's server for it to visit");
        }
        RingResult pair = first.of(member, next.get());
        if (pair.returned()) {
            return pair;
        }
        if (!alone.returned()) {
            Outcome outcome = alone.outcome() == Outcome.INCONCLUSIVE ? Outcome.INCONCLUSIVE : pair.outcome();
            return new RingResult(outcome, pair.detail()).withNote(alone.detail());
        }
        if (first.of(next.get()).returned()) {
            return retryIfNeeded(List.of(member, next.get()), pair);
        }
        String partnerFault = next.get().name() + " did not send a program straight back to us properly either";
        Optional<RingMember> substitute = partners(member, ring)
                .filter(other -> first.of(other).returned())
                .findFirst();
        if (substitute.isEmpty()) {
            return new RingResult(Outcome.INCONCLUSIVE, pair.detail())
                    .withNote(partnerFault + ", and there was no working server to try instead");
        }
        List<RingMember> substituteRoute = List.of(member, substitute.get());
        return retryIfNeeded(substituteRoute, send(substituteRoute))
                .withNote("before that, " + pair.detail())
                .withNote(partnerFault);
    }

    /** For a pair of servers that both sent a program straight back to us. */
    private RingResult retryIfNeeded(List<RingMember> pair, RingResult firstTry) throws InterruptedException {
        if (firstTry.returned()) {
            return firstTry;
        }
        RingResult again = send(pair);
        return again.withNote(
                again.returned()
                        ? "on the first try, " + firstTry.detail()
                        : "that was the second try; both servers work alone, so either of them or the network"
                                + " between them may be at fault");
    }

    private RingResult send(List<RingMember> route) throws InterruptedException {
        try (RingTrip trip = new RingTrip(route, listener, timeLimit)) {
            RingResult result = trip.run();
            if (!result.returned() && route.size() > 1) {
                progress.accept("Ring: " + result.detail());
            }
            return result;
        }
    }
}
