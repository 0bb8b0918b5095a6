package froggy.course.grading;

import static java.nio.charset.StandardCharsets.US_ASCII;

import froggy.client.FroggyClient;
import froggy.client.PostedProgram;
import froggy.client.ServerUrl;
import froggy.course.check.GotoJudge;
import froggy.course.check.GotoListener;
import froggy.course.check.GotoListener.ReceivedGoto;
import froggy.course.grading.RingResult.Outcome;
import froggy.lang.Exp;
import froggy.lang.Kont;
import froggy.lang.Program;
import froggy.syntax.Printable;
import froggy.syntax.json.Json;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One program that we post to the first server of a route, and that visits the rest and comes back to us. It
 * sleeps for a second on each, so that it can be seen there.
 *
 * <p>A server that wrongly runs on after a goto would send us a perfect copy, even if the next server lost the
 * program. So a second goto to us follows the first, and only such a server reaches it.
 */
final class RingTrip implements AutoCloseable {
    private static final Exp.Sleep PAUSE = new Exp.Sleep(BigDecimal.ONE);
    private static final String MOOD = "travelling";
    private static final Duration WAIT_STEP = Duration.ofMillis(200);

    /** How late a program may be, besides a multiple of its servers' slowest answers. */
    private static final Duration GRACE = Duration.ofSeconds(5);

    private static final int SLOWNESS_FACTOR = 4;
    private static final Duration SECOND_GOTO_WAIT = Duration.ofSeconds(1);

    private final GotoListener.Inbox inbox;
    private final Duration timeLimit;
    private final ServerUrl firstServer;
    private final List<RingStop> stops;
    private final Program program;
    private final Program expectedBack;

    RingTrip(List<RingMember> route, GotoListener listener, Duration timeLimit) {
        this.inbox = listener.openInbox();
        this.timeLimit = timeLimit;
        this.firstServer = route.get(0).url();
        this.stops = route.stream()
                .map(member -> new RingStop(member, inbox.tag(), timeLimit))
                .toList();
        List<Exp> steps = new ArrayList<>(List.of(new Exp.SetMood(MOOD), PAUSE));
        route.stream()
                .skip(1)
                .forEach(member -> steps.addAll(List.of(member.url().asGoto(), PAUSE)));
        steps.add(listener.address());
        List<Exp> workLeft = List.of(listener.address(), PAUSE);
        steps.addAll(workLeft);
        this.program = new Program("Ring" + inbox.tag(), "new", Kont.seq(steps, Kont.DONE));
        this.expectedBack = new Program(program.name(), MOOD, Kont.seq(workLeft, Kont.DONE));
    }

    RingResult run() throws InterruptedException {
        long start = System.nanoTime();
        FroggyClient client = new FroggyClient(firstServer, timeLimit);
        try (PostedProgram posted = client.post(List.of(Json.write(program).getBytes(US_ASCII)), Map.of())) {
            while (true) {
                Optional<ReceivedGoto> back = inbox.await(WAIT_STEP);
                if (back.isPresent()) {
                    Thread.sleep(SECOND_GOTO_WAIT.toMillis());
                    return continuedAfterGoto()
                            ? result(Outcome.DAMAGED, "came back more than once, as a server ran on after its goto")
                            : judge(back.get());
                }
                Duration waited = Duration.ofNanos(System.nanoTime() - start);
                if (waited.compareTo(allowance()) > 0) {
                    return missing(posted, waited, whyInconclusive());
                }
                if (waited.compareTo(timeLimit) > 0) {
                    return missing(posted, waited, Optional.of("the time limit was too short to tell"));
                }
            }
        } catch (IOException failure) {
            return result(
                    Outcome.LOST, "could not be posted: " + Printable.escape(String.valueOf(failure.getMessage())));
        }
    }

    private Duration allowance() {
        return stops.stream()
                .map(stop -> stop.slowestAnswer().multipliedBy(SLOWNESS_FACTOR).plusNanos(PAUSE.nanos()))
                .reduce(GRACE, Duration::plus);
    }

    /** The same body twice is only a server that tried its goto again. */
    private boolean continuedAfterGoto() {
        long bodies = inbox.gotos().stream()
                .filter(received -> received.fault() == null)
                .map(ReceivedGoto::body)
                .distinct()
                .count();
        return bodies > 1;
    }

    private RingResult judge(ReceivedGoto back) {
        Optional<String> damage = Optional.ofNullable(back.fault())
                .map(fault -> "a bad request: " + fault)
                .or(() -> GotoJudge.compare(expectedBack, back.bodyBytes()).map(GotoJudge.Damage::summary));
        if (damage.isPresent()) {
            return result(Outcome.DAMAGED, "came back damaged (" + Printable.escape(damage.get()) + ")");
        }
        RingStop last = stops.get(stops.size() - 1);
        boolean unseen = stops.size() > 1 && !last.hasListedProgram();
        return result(Outcome.RETURNED, "came back" + (unseen ? ", though it was not seen at " + last.name() : ""));
    }

    /** Why a program that is overdue may not be lost. */
    private Optional<String> whyInconclusive() {
        if (inbox.mayHaveMissedGoto()) {
            return Optional.of("we were flooded with connections, and may have missed it");
        }
        return stops.stream()
                .filter(RingStop::isUnresponsive)
                .map(stop -> stop.name() + " was too slow to tell")
                .findFirst();
    }

    private RingResult missing(PostedProgram posted, Duration waited, Optional<String> doubt) {
        List<String> notes = new ArrayList<>();
        posted.awaitResponse(Duration.ZERO)
                .filter(response -> !response.acceptedProgram())
                .ifPresent(response -> notes.add("our post got " + response.describe()));
        stops.forEach(stop -> stop.problem().ifPresent(notes::add));
        doubt.ifPresent(notes::add);
        String what = (doubt.isPresent() ? "was not back after " : "was lost after ") + waited.toSeconds() + " s, "
                + lastPlace() + (notes.isEmpty() ? "" : " (" + String.join("; ", notes) + ")");
        return result(doubt.isPresent() ? Outcome.INCONCLUSIVE : Outcome.LOST, what);
    }

    private String lastPlace() {
        return stops.stream()
                .filter(RingStop::hasListedProgram)
                .reduce((earlier, later) -> later)
                .map(stop ->
                        "last seen at " + stop.name() + (stop.stillListsProgram() ? " and still listed there" : ""))
                .orElse("never seen after we posted it");
    }

    private RingResult result(Outcome outcome, String what) {
        String to = stops.size() == 1 ? "straight to us" : "to " + stops.get(1).name();
        return new RingResult(outcome, "the program from " + stops.get(0).name() + " " + to + " " + what);
    }

    @Override
    public void close() {
        stops.forEach(RingStop::close);
        inbox.close();
    }
}
