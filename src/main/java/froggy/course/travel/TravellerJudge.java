package froggy.course.travel;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.course.check.GotoJudge;
import froggy.course.travel.TravellerEvent.Kind;
import froggy.server.status.Formats;
import froggy.syntax.Printable;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.IntStream;

/** Judges what comes home under a traveller's name. Its functions are pure. */
public final class TravellerJudge {
    private static final int MAX_KEPT_BODY = 2000;

    /** A server's timers and clock may run a little fast: by this much, plus a hundredth of the leg. */
    private static final Duration EARLY_TOLERANCE = Duration.ofMillis(400);

    /**
     * A request that holds a traveller's tag.
     *
     * @param body with one character for each byte
     * @param hop the same for every repeat of one hop from a Froggy; empty if the sender is no Froggy
     * @param badRequest what is wrong with the request itself, if anything
     */
    public record Homecoming(Instant time, String body, String hop, Optional<String> badRequest) {
        boolean hasSecretOf(Traveller traveller) {
            return body.contains(traveller.secret());
        }

        private byte[] bytes() {
            return body.getBytes(ISO_8859_1);
        }
    }

    private TravellerJudge() {}

    /** The traveller with this arrival added, or as it was if the arrival shows nothing new. */
    public static Traveller judge(Traveller traveller, Homecoming arrival) {
        int leg = traveller.leg();
        boolean isBack = traveller.currentLegHas(Kind.RETURNED) || traveller.currentLegHas(Kind.DAMAGED);
        if (traveller.outcome() == TravellerOutcome.DOUBLED || isRepeatedHop(traveller, arrival)) {
            return traveller;
        }
        if (!arrival.hasSecretOf(traveller)) {
            return isBack || traveller.currentLegHas(Kind.UNPROVEN)
                    ? traveller
                    : traveller.with(wrong(Kind.UNPROVEN, leg, damage(traveller, leg, arrival), arrival));
        }
        int copiedLeg = IntStream.range(0, leg)
                .filter(earlier -> damage(traveller, earlier, arrival).isEmpty())
                .findFirst()
                .orElse(leg);
        if (isBack || copiedLeg < leg) {
            Optional<String> cause = damage(traveller, copiedLeg, arrival)
                    .map(different -> "with other work left, as when a server runs on after its goto");
            return traveller.with(wrong(Kind.DOUBLED, copiedLeg, cause, arrival));
        }
        Optional<String> damage = damage(traveller, leg, arrival).or(() -> tooEarly(traveller, arrival.time()));
        return damage.isPresent()
                ? traveller.with(wrong(Kind.DAMAGED, leg, damage, arrival))
                : traveller.with(arrival.time(), Kind.RETURNED, arrival.hop());
    }

    /** A Froggy that got no answer sends the same hop again, and relies on the receiver to know it. */
    private static boolean isRepeatedHop(Traveller traveller, Homecoming arrival) {
        return !arrival.hop().isEmpty()
                && traveller.events().stream()
                        .anyMatch(event ->
                                event.kind() == Kind.RETURNED && event.detail().equals(arrival.hop()));
    }

    private static Optional<String> damage(Traveller traveller, int leg, Homecoming arrival) {
        return arrival.badRequest()
                .map(fault -> "a bad request: " + fault)
                .or(() -> GotoJudge.compare(traveller.programExpected(leg), arrival.bytes())
                        .map(GotoJudge.Damage::summary));
    }

    private static Optional<String> tooEarly(Traveller traveller, Instant arrived) {
        Duration length = traveller.currentLeg().length();
        Duration taken = Duration.between(traveller.posted(traveller.leg()), arrived);
        return taken.plus(EARLY_TOLERANCE).plus(length.dividedBy(100)).compareTo(length) < 0
                ? Optional.of("it is too early: its sleeps take " + Formats.duration(length.toNanos())
                        + ", and it took " + Formats.duration(Math.max(0, taken.toNanos())))
                : Optional.empty();
    }

    private static TravellerEvent wrong(Kind kind, int leg, Optional<String> problem, Homecoming arrival) {
        return new TravellerEvent(
                arrival.time(),
                kind,
                leg,
                Printable.shorten(problem.orElse(""), MAX_KEPT_BODY),
                Printable.shorten(new String(arrival.bytes(), UTF_8), MAX_KEPT_BODY));
    }
}
