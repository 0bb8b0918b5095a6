package froggy.course.travel;

import froggy.client.ServerUrl;
import froggy.course.travel.TravellerEvent.Kind;
import froggy.server.run.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Remembers what has gone wrong that was no holder's doing, so that it is not blamed on one. It is not thread-safe. */
final class Excuses {
    private static final Duration MAX_PAUSE = Duration.ofSeconds(5);

    /** A larger step of the clock could make a traveller seem early. */
    private static final Duration MAX_CLOCK_STEP = Duration.ofMillis(200);

    private final Clock clock;
    private final Map<ServerUrl, Instant> lastFailedPolls = new HashMap<>();

    /** The tags of the travellers that are out, and were sent after the last trouble. */
    private final Set<String> untroubled = new HashSet<>();

    private Clock.Checkpoint lastReading;
    private Instant troubleTime;
    private String trouble = "this server was stopped";

    Excuses(Clock clock) {
        this.clock = clock;
        this.lastReading = clock.checkpoint();
        this.troubleTime = clock.wall();
    }

    /** The wall clock. It must be read every second or so, since a longer gap counts as trouble. */
    Instant now() {
        Clock.Checkpoint reading = clock.checkpoint();
        if (reading.time() - lastReading.time() > MAX_PAUSE.toNanos()
                || Math.abs(reading.skew() - lastReading.skew()) > MAX_CLOCK_STEP.toNanos()) {
            noteTrouble("this server was paused, or its clock was set");
        }
        lastReading = reading;
        return clock.wall().truncatedTo(ChronoUnit.MILLIS);
    }

    /** Excuses every traveller that has been sent so far. */
    void noteTrouble(String reason) {
        trouble = reason;
        troubleTime = clock.wall();
        untroubled.clear();
    }

    void noteSent(Traveller traveller) {
        untroubled.add(traveller.tag());
    }

    void forgetAllBut(List<Traveller> out) {
        untroubled.retainAll(out.stream().map(Traveller::tag).collect(Collectors.toSet()));
    }

    void noteFailedPoll(ServerUrl server) {
        lastFailedPolls.put(server, clock.wall());
    }

    /** Why the fault that a traveller has just shown must not count. */
    Optional<String> find(Traveller before, Traveller traveller) {
        // Times alone would mislead once the clock has been set back.
        boolean troubled = before.outcome() == TravellerOutcome.OUT
                ? !untroubled.contains(traveller.tag())
                : !traveller.sent().isAfter(troubleTime) || traveller.sent().isAfter(clock.wall());
        if (troubled) {
            return Optional.of(trouble + " after it was sent");
        }
        return traveller.outcome() == TravellerOutcome.LOST && mayHaveMetDownServer(traveller)
                ? Optional.of("a server on its way stopped answering, perhaps before it got there")
                : Optional.empty();
    }

    private boolean mayHaveMetDownServer(Traveller traveller) {
        List<ServerUrl> servers = traveller.currentLeg().servers();
        int reached = traveller
                .lastListedAt()
                .map(server -> servers.indexOf(server) + 1)
                .orElse(traveller.currentLegHas(Kind.ACCEPTED) ? 1 : 0);
        Instant posted = traveller.posted(traveller.leg());
        return servers.subList(reached, servers.size()).stream()
                .anyMatch(server ->
                        !lastFailedPolls.getOrDefault(server, Instant.EPOCH).isBefore(posted));
    }
}
