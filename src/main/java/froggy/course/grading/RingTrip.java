package froggy.course.grading;

import static java.nio.charset.StandardCharsets.US_ASCII;

import froggy.client.FroggyClient;
import froggy.client.PostedProgram;
import froggy.course.check.GotoListener;
import froggy.course.check.GotoListener.ReceivedGoto;
import froggy.course.grading.RingResult.Outcome;
import froggy.course.travel.Route;
import froggy.course.travel.Traveller;
import froggy.course.travel.TravellerEvent;
import froggy.course.travel.TravellerEvent.Kind;
import froggy.course.travel.TravellerJudge;
import froggy.course.travel.TravellerOutcome;
import froggy.syntax.Printable;
import froggy.syntax.json.Json;
import java.io.IOException;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Sends one {@link Traveller} of the ring, and waits for it. A running server allows a fixed time. A command cannot
 * wait that long, so this one allows for how slowly the route's servers answer.
 */
final class RingTrip implements AutoCloseable {
    private static final Duration STAY = Duration.ofSeconds(1);
    private static final Duration WAIT_STEP = Duration.ofMillis(200);

    /** How late a traveller may be, besides a multiple of its servers' slowest answers. */
    private static final Duration GRACE = Duration.ofSeconds(5);

    private static final int SLOWNESS_FACTOR = 4;
    private static final Duration SECOND_GOTO_WAIT = Duration.ofSeconds(1);

    /** A traveller that has ended, and that in words. */
    record Ended(Traveller traveller, RingResult result) {}

    private final GotoListener.Inbox inbox;
    private final Duration timeLimit;
    private final List<RingStop> stops;
    private final long start = System.nanoTime();
    private final Traveller sent;

    RingTrip(List<RingMember> members, GotoListener listener, Duration timeLimit) {
        this.inbox = listener.openInbox();
        this.timeLimit = timeLimit;
        this.stops = members.stream()
                .map(member -> new RingStop(member, inbox.tag(), timeLimit))
                .toList();
        Route route = Route.through(members.stream().map(RingMember::url).toList(), STAY);
        this.sent = Traveller.start(route, listener.address(), inbox.tag(), Instant.now(), new SecureRandom());
    }

    Ended run() throws InterruptedException {
        FroggyClient client = new FroggyClient(sent.route().servers().get(0), timeLimit);
        byte[] body = Json.write(sent.programToPost(0)).getBytes(US_ASCII);
        try (PostedProgram posted = client.post(List.of(body), Map.of())) {
            while (observe().outcome() == TravellerOutcome.OUT) {
                Duration waited = Duration.ofNanos(System.nanoTime() - start);
                if (waited.compareTo(allowance()) > 0) {
                    return overdue(posted, waited, whyInconclusive());
                }
                if (waited.compareTo(timeLimit) > 0) {
                    return overdue(posted, waited, Optional.of("the time limit was too short to tell"));
                }
                Thread.sleep(WAIT_STEP.toMillis());
            }
            Thread.sleep(SECOND_GOTO_WAIT.toMillis());
            return cameBack(observe());
        } catch (IOException failure) {
            String reason = Printable.escape(String.valueOf(failure.getMessage()));
            return ended(sent.with(now(), Kind.WITHDRAWN, reason), Outcome.LOST, "could not be posted: " + reason);
        }
    }

    /** The traveller with all that has been seen of it so far. */
    private Traveller observe() {
        Traveller traveller = sent;
        for (RingStop stop : stops) {
            if (stop.hasListedProgram()) {
                traveller = traveller.with(now(), Kind.LISTED, stop.url().toString());
            }
        }
        for (ReceivedGoto back : inbox.gotos()) {
            traveller = TravellerJudge.judge(
                    traveller,
                    new TravellerJudge.Homecoming(
                            timeOf(back.time()), back.body(), hopOf(back), Optional.ofNullable(back.fault())));
        }
        return traveller;
    }

    private static String hopOf(ReceivedGoto back) {
        return back.head()
                .lines()
                .filter(header -> header.matches("(?i)Froggy-(Journey|Hop):.*"))
                .sorted()
                .collect(Collectors.joining());
    }

    private Instant timeOf(long nanoTime) {
        return sent.sent().plusNanos(nanoTime - start);
    }

    private Instant now() {
        return timeOf(System.nanoTime());
    }

    private Duration allowance() {
        return stops.stream()
                .map(stop -> stop.slowestAnswer().multipliedBy(SLOWNESS_FACTOR).plus(STAY))
                .reduce(GRACE, Duration::plus);
    }

    private Ended cameBack(Traveller traveller) {
        Optional<TravellerEvent> again = traveller.first(Kind.DOUBLED);
        if (again.isPresent()) {
            return ended(
                    traveller,
                    Outcome.DAMAGED,
                    ("came back more than once " + again.get().detail()).strip());
        }
        Optional<TravellerEvent> damage = traveller.first(Kind.DAMAGED).or(() -> traveller.first(Kind.UNPROVEN));
        if (traveller.outcome() == TravellerOutcome.DAMAGED && damage.isPresent()) {
            return ended(
                    traveller,
                    Outcome.DAMAGED,
                    "came back damaged (" + Printable.escape(damage.get().detail()) + ")");
        }
        RingStop last = stops.get(stops.size() - 1);
        boolean unseen = stops.size() > 1 && !last.hasListedProgram();
        return ended(
                traveller,
                Outcome.RETURNED,
                "came back" + (unseen ? ", though it was not seen at " + last.name() : ""));
    }

    /** Why a traveller that is overdue may not be lost. */
    private Optional<String> whyInconclusive() {
        if (inbox.mayHaveMissedGoto()) {
            return Optional.of("we were flooded with connections, and may have missed it");
        }
        return stops.stream()
                .filter(RingStop::isUnresponsive)
                .map(stop -> stop.name() + " was too slow to tell")
                .findFirst();
    }

    private Ended overdue(PostedProgram posted, Duration waited, Optional<String> doubt) {
        Traveller traveller = observe().with(now(), Kind.OVERDUE, "");
        if (traveller.outcome() != TravellerOutcome.LOST) {
            return cameBack(traveller);
        }
        List<String> notes = new ArrayList<>();
        posted.awaitResponse(Duration.ZERO)
                .filter(response -> !response.acceptedProgram())
                .ifPresent(response -> notes.add("our post got " + response.describe()));
        stops.forEach(stop -> stop.problem().ifPresent(notes::add));
        doubt.ifPresent(notes::add);
        String what = " after " + waited.toSeconds() + " s, " + lastPlace()
                + (notes.isEmpty() ? "" : " (" + String.join("; ", notes) + ")");
        return doubt.isPresent()
                ? ended(traveller.with(now(), Kind.EXCUSED, doubt.get()), Outcome.INCONCLUSIVE, "was not back" + what)
                : ended(traveller, Outcome.LOST, "was lost" + what);
    }

    private String lastPlace() {
        return stops.stream()
                .filter(RingStop::hasListedProgram)
                .reduce((earlier, later) -> later)
                .map(stop ->
                        "last seen at " + stop.name() + (stop.stillListsProgram() ? " and still listed there" : ""))
                .orElse("never seen after we posted it");
    }

    private Ended ended(Traveller traveller, Outcome outcome, String what) {
        String to = stops.size() == 1 ? "straight to us" : "to " + stops.get(1).name();
        return new Ended(
                traveller,
                new RingResult(outcome, "the program from " + stops.get(0).name() + " " + to + " " + what));
    }

    @Override
    public void close() {
        stops.forEach(RingStop::close);
        inbox.close();
    }
}
