package froggy.server.status;

import froggy.lang.Nanos;
import java.util.ArrayList;
import java.util.List;

/** The texts, face and buttons of a stay's card. */
public record StayCard(StaySnapshot stay) {
    private static final List<String> FACES = List.of("smile", "grin", "tongue", "ooh", "wink");
    private static final int HOST_LENGTH = 60;
    private static final int REASON_LENGTH = 200;

    /** What it is doing, or how it ended. */
    public String activity() {
        String when = Formats.ago(stay.age() - stay.elapsed());
        return switch (stay.phase()) {
            case SLEEPING ->
                stay.untilWake() == Nanos.NEVER
                        ? "sleeping for ever"
                        : "sleeping, " + Formats.countdown(stay.untilWake()) + " left";
            case LEAVING -> "leaving for " + destination();
            case WAITING -> "waiting for " + destination() + ", try " + Formats.number(stay.failures() + 1L);
            case SENDING -> "on its way to " + destination();
            case SENT -> "sent to " + destination() + ", no answer yet";
            case STRANDED -> "stranded on its way to " + destination();
            case FINISHED -> "finished " + when;
            case HANDED_OVER -> "hopped to " + destination() + ", " + when;
            case UNCONFIRMED -> "sent to " + destination() + ", " + when + ", never confirmed";
            case CANCELLED -> "cancelled " + when;
            case DISCARDED -> "discarded " + when;
        };
    }

    /** Where it goes next, or why its goto failed. It may be empty. */
    public String outlook() {
        if (stay.phase() == StayPhase.SLEEPING) {
            if (stay.length() == Nanos.NEVER) {
                return "stays here for good";
            }
            String when = "in " + Formats.countdown(stay.length() - stay.elapsed());
            return stay.destination().isEmpty() ? "ends " + when : "hops to " + destination() + " " + when;
        }
        List<String> parts = new ArrayList<>(List.of(Formats.text(stay.reason(), REASON_LENGTH)));
        // The reason may say so already, unless it was cut short.
        if (stay.mayHaveArrived() && !parts.get(0).contains("may have arrived")) {
            parts.add("a try may have arrived");
        }
        if (stay.phase() == StayPhase.WAITING && stay.untilWake() != Nanos.NEVER) {
            parts.add("next try in " + Formats.countdown(stay.untilWake()));
        }
        parts.remove("");
        return String.join("; ", parts);
    }

    /** The activity and the outlook in one line. */
    public String summary() {
        return outlook().isEmpty() ? activity() : activity() + "; " + outlook();
    }

    /** Whether the next server has it, or may have. */
    public boolean mayBeElsewhere() {
        return stay.mayHaveArrived() || stay.phase() == StayPhase.HANDED_OVER || stay.phase() == StayPhase.SENDING;
    }

    /** Its page on the next server, or else that server's status page. */
    public String onwardUrl() {
        return stay.nextUrl().isEmpty() ? "http://" + stay.destination() + "/status.html" : stay.nextUrl();
    }

    private String destination() {
        return Formats.text(stay.destination(), HOST_LENGTH);
    }

    /** A face from sprites.jte. While all is well it changes with the mood. */
    public String face() {
        return switch (stay.phase()) {
            case SLEEPING -> stay.untilWake() == Nanos.NEVER ? "rest" : faceFor(stay.mood());
            case LEAVING, SENDING, HANDED_OVER -> "grin";
            case WAITING, SENT, UNCONFIRMED -> "wary";
            case STRANDED -> "sad";
            case FINISHED, CANCELLED, DISCARDED -> "rest";
        };
    }

    public static String faceFor(String mood) {
        return FACES.get(Formats.hashIndex(mood, FACES.size()));
    }

    public boolean hasProgress() {
        return stay.phase() == StayPhase.SLEEPING && stay.length() != Nanos.NEVER;
    }

    /** How much of its time here has gone, as a length in SVG. */
    public String progress() {
        return Formats.percent(100.0 * stay.elapsed() / stay.length());
    }

    /** What an administrator can do with it now. */
    public List<AdminAction> actions() {
        return switch (stay.phase()) {
            case SLEEPING, LEAVING, WAITING -> List.of(AdminAction.CANCEL);
            case STRANDED -> List.of(AdminAction.RETRY, AdminAction.DISCARD);
            default -> List.of();
        };
    }
}
