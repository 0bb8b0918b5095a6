package froggy.course.travel;

import froggy.client.ServerUrl;
import froggy.lang.Kont;
import froggy.lang.Program;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whether the address that travellers come home to leads to this server, by posting an empty program to it:
 * at the start, and whenever a traveller is late. Some routers let only other machines use a public address, so a
 * check that has never worked proves nothing once a traveller has come home. It is not thread-safe.
 */
final class HomeCheck {
    static final Duration TIMEOUT = Duration.ofSeconds(4);

    private static final Duration MIN_INTERVAL = Duration.ofSeconds(2);
    private static final Duration INTERVAL_IF_NEVER_WORKED = Duration.ofMinutes(1);

    /** The first may come before this server's port is open. */
    private static final int FAILURES_TO_REPORT = 2;

    private final String tag;
    private @Nullable Instant lastPosted;
    private boolean pending;
    private boolean hasWorked;
    private boolean travellerCameHome;
    private int failures;

    HomeCheck(String tag) {
        this.tag = tag;
    }

    String tag() {
        return tag;
    }

    /** The program to post now, if a check is due. */
    Optional<Program> startIfDue(Instant now, boolean travellerIsLate) {
        Duration waited = lastPosted == null
                ? INTERVAL_IF_NEVER_WORKED
                : Duration.between(lastPosted, now).abs();
        if (waited.compareTo(TIMEOUT) >= 0) {
            failed();
        }
        Duration interval = !hasWorked && hasResult() ? INTERVAL_IF_NEVER_WORKED : MIN_INTERVAL;
        boolean needed = hasWorked ? travellerIsLate || failures > 0 : !travellerCameHome;
        if (pending || !needed || waited.compareTo(interval) < 0) {
            return Optional.empty();
        }
        pending = true;
        lastPosted = now;
        return Optional.of(new Program("Scout" + tag, "looking for home", Kont.DONE));
    }

    void arrived() {
        pending = false;
        hasWorked = true;
        failures = 0;
    }

    void failed() {
        failures += pending ? 1 : 0;
        pending = false;
    }

    void travellerCameHome() {
        travellerCameHome = true;
    }

    boolean hasResult() {
        return hasWorked || failures >= FAILURES_TO_REPORT;
    }

    boolean isReachable() {
        return hasWorked ? failures == 0 : travellerCameHome;
    }

    Optional<String> notice(ServerUrl home) {
        return isReachable() || failures < FAILURES_TO_REPORT
                ? Optional.empty()
                : Optional.of(
                        "Travellers cannot come home: a post to " + home + "run.html did not reach this server."
                                + " Check public-url, and that this server listens at that address. Until then no fault counts");
    }
}
