package froggy.web.view;

import froggy.host.Stay;
import froggy.lang.Kont;
import froggy.lang.Nanos;
import froggy.lang.Program;

/**
 * All that a program's page shows.
 *
 * @param isDone whether no work is left, here or anywhere
 */
public record ProgramPage(Card card, MoodChart chart, Route route, Excerpt work, boolean isDone) {

    public static ProgramPage of(Stay stay, long now) {
        return Unpacking.of(stay, program -> {
            Snapshot snapshot = Snapshot.of(stay, program, now);
            Program rest = Remainder.of(stay, program, now, Nanos.SECOND / 10);
            return new ProgramPage(
                    new Card(snapshot),
                    MoodChart.of(program, snapshot),
                    Route.of(program),
                    Excerpt.of(rest.kont()),
                    rest.kont() instanceof Kont.BaseK);
        });
    }

    public Snapshot stay() {
        return card.stay();
    }

    /** Whether the work shown begins after the goto that ends this stay. */
    public boolean isAtGoto() {
        return !stay().to().isEmpty()
                && stay().phase() != Phase.SLEEPING
                && (stay().phase() != Phase.CANCELLED || stay().elapsed() >= stay().length());
    }

    public String marker() {
        return switch (stay().phase()) {
            case SLEEPING -> "now";
            case CANCELLED -> "stop";
            default -> "end";
        };
    }
}
