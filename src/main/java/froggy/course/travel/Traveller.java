package froggy.course.travel;

import froggy.client.ServerUrl;
import froggy.course.travel.TravellerEvent.Kind;
import froggy.lang.Exp;
import froggy.lang.Interpreter;
import froggy.lang.Moment;
import froggy.lang.Program;
import froggy.syntax.packed.PackedProgram;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * One program that is sent out to come home, and all that has happened to it. Everything else follows from those.
 *
 * @param tag the end of its name, by which it is recognised
 * @param secret text in the work that it never reaches. It must not show on a page.
 * @param events oldest first, beginning with its first post
 */
public record Traveller(String tag, String secret, Route route, PackedProgram program, List<TravellerEvent> events) {

    /** A traveller whose first leg begins now. */
    public static Traveller start(Route route, Exp.Goto home, String tag, Instant now, RandomGenerator random) {
        String secret = HexFormat.of().toHexDigits(random.nextLong());
        Program program = TravellerProgram.write(route, home, tag, secret, random);
        return new Traveller(
                tag, secret, route, PackedProgram.of(program), List.of(new TravellerEvent(now, Kind.POSTED, 0, "")));
    }

    public Traveller with(TravellerEvent event) {
        Stream<TravellerEvent> kept = events.stream()
                .filter(old -> !(event.kind() == Kind.LISTED
                        && old.kind() == Kind.LISTED
                        && old.detail().equals(event.detail())));
        return new Traveller(
                tag,
                secret,
                route,
                program,
                Stream.concat(kept, Stream.of(event)).toList());
    }

    /** Adds an event to the current leg. */
    public Traveller with(Instant time, Kind kind, String detail) {
        return with(new TravellerEvent(time, kind, leg(), detail));
    }

    public Instant sent() {
        return events.get(0).time();
    }

    /** The leg that began last, counted from 0. */
    public int leg() {
        int posts = 0;
        for (TravellerEvent event : events) {
            posts += event.kind() == Kind.POSTED ? 1 : 0;
        }
        return posts - 1;
    }

    Route.Leg currentLeg() {
        return route.legs().get(leg());
    }

    Instant posted(int leg) {
        return first(Kind.POSTED, leg).orElseThrow().time();
    }

    /** When a leg that has begun should end. */
    public Instant due(int leg) {
        return posted(leg).plus(route.legs().get(leg).length());
    }

    public Optional<TravellerEvent> first(Kind kind) {
        return first(event -> event.kind() == kind);
    }

    public Optional<TravellerEvent> first(Kind kind, int leg) {
        return first(event -> event.kind() == kind && event.leg() == leg);
    }

    private Optional<TravellerEvent> first(Predicate<TravellerEvent> test) {
        for (TravellerEvent event : events) {
            if (test.test(event)) {
                return Optional.of(event);
            }
        }
        return Optional.empty();
    }

    boolean currentLegHas(Kind kind) {
        return first(kind, leg()).isPresent();
    }

    /** A tour ends early if it is late, or if its next leg cannot begin. */
    public TravellerOutcome outcome() {
        if (first(Kind.DOUBLED).isPresent()) {
            return TravellerOutcome.DOUBLED;
        }
        if (first(Kind.DAMAGED).isPresent()) {
            return TravellerOutcome.DAMAGED;
        }
        if (currentLegHas(Kind.RETURNED)) {
            boolean goesOn = leg() + 1 < route.legs().size() && !currentLegHas(Kind.OVERDUE);
            return goesOn ? TravellerOutcome.OUT : TravellerOutcome.RETURNED;
        }
        if (currentLegHas(Kind.WITHDRAWN)) {
            return leg() == 0 ? TravellerOutcome.UNSENT : TravellerOutcome.RETURNED;
        }
        if (currentLegHas(Kind.OVERDUE)) {
            return currentLegHas(Kind.UNPROVEN) ? TravellerOutcome.DAMAGED : TravellerOutcome.LOST;
        }
        return TravellerOutcome.OUT;
    }

    /** The servers of the legs that it came home from. */
    List<ServerUrl> visited() {
        return route.serversOfLegs(currentLegHas(Kind.RETURNED) ? leg() + 1 : leg());
    }

    /**
     * The servers that could have caused its fault. Only the current leg can lose it, but any server that has held it
     * could send a copy.
     */
    List<ServerUrl> suspects() {
        if (outcome() == TravellerOutcome.LOST) {
            return currentLeg().servers();
        }
        int lastLeg = first(Kind.DOUBLED).map(TravellerEvent::leg).orElseGet(this::leg);
        return route.serversOfLegs(lastLeg + 1);
    }

    /** The furthest server of the current leg that has listed it. */
    public Optional<ServerUrl> lastListedAt() {
        return currentLeg().servers().stream().filter(this::wasListedAt).reduce((earlier, later) -> later);
    }

    boolean wasListedAt(ServerUrl server) {
        String url = server.toString();
        return first(event -> event.kind() == Kind.LISTED && event.detail().equals(url))
                .isPresent();
    }

    /** What is posted to the leg's first server. */
    public Program programToPost(int leg) {
        return afterGotos(route.serversOfLegs(leg).size() + leg);
    }

    /** What the leg's last server should send home. */
    public Program programExpected(int leg) {
        return afterGotos(route.serversOfLegs(leg + 1).size() + leg);
    }

    private Program afterGotos(int count) {
        Program current = program.unpack();
        for (int i = 0; i < count; i++) {
            Moment.Leaving leaving = (Moment.Leaving) Interpreter.end(current);
            current = new Program(current.name(), leaving.mood(), leaving.rest());
        }
        return current;
    }
}
