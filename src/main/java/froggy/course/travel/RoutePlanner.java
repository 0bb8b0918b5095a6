package froggy.course.travel;

import froggy.client.ServerUrl;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/** Decides when each server gets its next traveller, and on what route. It is not thread-safe. */
final class RoutePlanner {
    private enum Trip {
        SOLO,
        PAIR,
        TOUR,
        LONG_SLEEP
    }

    /** Each server gets these in a new order every time, so that no pattern in its faults can hide from one kind. */
    private static final List<Trip> ROUND = List.of(Trip.SOLO, Trip.PAIR, Trip.PAIR, Trip.TOUR, Trip.LONG_SLEEP);

    private static final int TOUR_LENGTH = 3;
    private static final int MIN_STAY_SECONDS = 2;
    private static final int MAX_STAY_SECONDS = 10;
    private static final Duration MAX_LONG_STAY = Duration.ofHours(1);

    /** Turns that are further behind than this are dropped rather than made up for. */
    private static final Duration MAX_BACKLOG = Duration.ofSeconds(2);

    private static final class Turns {
        private final Deque<Trip> trips = new ArrayDeque<>(List.of(Trip.SOLO));
        private Instant next;

        Turns(Instant first) {
            next = first;
        }
    }

    private final Duration interval;
    private final Random random;
    private final Map<ServerUrl, Turns> turnsByServer = new HashMap<>();

    /** No interval is shorter than a tenth of a second. */
    RoutePlanner(Duration interval, Random random) {
        this.interval = Collections.max(List.of(interval, Duration.ofMillis(100)));
        this.random = random;
    }

    /**
     * The routes that are due. The servers' turns are spread evenly over the interval.
     *
     * @param ready the servers that may be sent a traveller now
     * @param partners those of them that other servers' travellers may visit
     */
    List<Route> due(List<ServerUrl> roster, Set<ServerUrl> ready, Collection<ServerUrl> partners, Instant now) {
        turnsByServer.keySet().retainAll(Set.copyOf(roster));
        List<Route> routes = new ArrayList<>();
        for (int i = 0; i < roster.size(); i++) {
            ServerUrl server = roster.get(i);
            Instant first = now.plus(interval.dividedBy(roster.size()).multipliedBy(i));
            Turns turns = turnsByServer.computeIfAbsent(server, key -> new Turns(first));
            if (turns.next.isBefore(now.minus(MAX_BACKLOG).minus(interval)) || turns.next.isAfter(now.plus(interval))) {
                turns.next = first;
            }
            for (; !turns.next.isAfter(now); turns.next = turns.next.plus(interval)) {
                if (ready.contains(server)) {
                    routes.add(route(server, nextTrip(turns), partners));
                }
            }
        }
        return routes;
    }

    private Trip nextTrip(Turns turns) {
        if (turns.trips.isEmpty()) {
            turns.trips.addAll(shuffled(ROUND));
        }
        return turns.trips.remove();
    }

    private Route route(ServerUrl server, Trip trip, Collection<ServerUrl> partners) {
        List<ServerUrl> servers = new ArrayList<>(List.of(server));
        int others = trip == Trip.PAIR ? 1 : trip == Trip.TOUR ? TOUR_LENGTH - 1 : 0;
        shuffled(partners).stream()
                .filter(other -> !other.equals(server) && Route.canSend(server, other))
                .limit(others)
                .forEach(servers::add);
        return switch (trip) {
            case SOLO, PAIR -> Route.through(servers, shortStay());
            case TOUR -> Route.tour(servers, shortStay());
            case LONG_SLEEP -> Route.through(servers, longStay());
        };
    }

    /** Long enough to be seen in the pond, which is emptier when travellers are few. */
    private Duration shortStay() {
        long longest = Math.max(MIN_STAY_SECONDS, Math.min(MAX_STAY_SECONDS, interval.toSeconds() / 4));
        return Duration.ofSeconds(random.nextLong(Math.max(MIN_STAY_SECONDS, longest / 2), longest + 1));
    }

    /** Over two rounds, so that every server holds one at all times and a restart cannot go unnoticed. */
    private Duration longStay() {
        Duration length = Duration.ofSeconds(interval.multipliedBy(2L * ROUND.size() + random.nextInt(ROUND.size()))
                .toSeconds());
        return Collections.min(List.of(MAX_LONG_STAY, Collections.max(List.of(length, TravellerProgram.LONG_STAY))));
    }

    private <T> List<T> shuffled(Collection<T> items) {
        List<T> copy = new ArrayList<>(items);
        Collections.shuffle(copy, random);
        return copy;
    }
}
