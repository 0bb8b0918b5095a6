package froggy.course.watch;

import froggy.client.ListedProgram;
import froggy.client.ServerUrl;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Guesses where programs came from: one has moved when its name leaves one list and appears on another. The lists
 * are fetched separately, so either may be seen first. It is not thread-safe.
 */
final class FrogTracker {
    /** Longer than the time between two polls of a server. */
    private static final Duration MAX_TRAVEL_TIME = Duration.ofSeconds(15);

    /** Servers may list new names at every poll. */
    private static final int MAX_UNMATCHED = 5000;

    /** One name's time on one server's list. */
    private static final class Visit {
        private final Instant arrived;
        private ClassSnapshot.@Nullable Move move;

        Visit(Instant arrived) {
            this.arrived = arrived;
        }
    }

    private record Sighting(ServerUrl server, Visit visit, Instant time) {}

    private final Map<ServerUrl, Map<String, Visit>> visitsByServer = new HashMap<>();
    private final Map<String, Sighting> unmatchedArrivals = new HashMap<>();
    private final Map<String, Sighting> unmatchedDepartures = new HashMap<>();

    void update(ServerUrl server, List<ListedProgram> programs, Instant now) {
        Map<String, Visit> before = visitsByServer.getOrDefault(server, Map.of());
        Map<String, Visit> after = new HashMap<>();
        for (ListedProgram program : programs) {
            after.computeIfAbsent(
                    program.name(), name -> before.containsKey(name) ? before.get(name) : arrive(name, server, now));
        }
        before.forEach((name, visit) -> {
            if (!after.containsKey(name)) {
                depart(name, new Sighting(server, visit, now));
            }
        });
        visitsByServer.put(server, after);
    }

    private Visit arrive(String name, ServerUrl server, Instant now) {
        Visit visit = new Visit(now);
        Sighting departure = unmatchedDepartures.remove(name);
        if (departure != null && !departure.server().equals(server)) {
            visit.move = new ClassSnapshot.Move(departure.server(), now);
        } else {
            remember(unmatchedArrivals, name, new Sighting(server, visit, now));
        }
        return visit;
    }

    private void depart(String name, Sighting departure) {
        Sighting arrival = unmatchedArrivals.remove(name);
        if (arrival != null && arrival.time().isAfter(departure.visit().arrived)) {
            arrival.visit().move = new ClassSnapshot.Move(departure.server(), departure.time());
        } else {
            remember(unmatchedDepartures, name, departure);
        }
    }

    private static void remember(Map<String, Sighting> unmatched, String name, Sighting sighting) {
        if (unmatched.size() < MAX_UNMATCHED) {
            unmatched.put(name, sighting);
        }
    }

    void forgetOldSightings(Instant now) {
        Instant limit = now.minus(MAX_TRAVEL_TIME);
        unmatchedArrivals.values().removeIf(sighting -> sighting.time().isBefore(limit));
        unmatchedDepartures.values().removeIf(sighting -> sighting.time().isBefore(limit));
    }

    void remove(ServerUrl server) {
        visitsByServer.remove(server);
    }

    /** The programs of the server's last update, with the latest arrival first. */
    List<ClassSnapshot.Frog> frogs(ServerUrl server, List<ListedProgram> programs) {
        Map<String, Visit> visits = visitsByServer.getOrDefault(server, Map.of());
        return programs.stream()
                .map(program -> {
                    Visit visit = Objects.requireNonNull(visits.get(program.name()));
                    return new ClassSnapshot.Frog(
                            program.name(), program.mood(), visit.arrived, Optional.ofNullable(visit.move));
                })
                .sorted(Comparator.comparing(ClassSnapshot.Frog::arrived)
                        .reversed()
                        .thenComparing(ClassSnapshot.Frog::name))
                .toList();
    }
}
