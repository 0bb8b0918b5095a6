package froggy.console.program;

import froggy.lang.Kont;
import froggy.lang.Nanos;
import froggy.lang.Program;
import froggy.server.run.stay.Sender;
import froggy.server.run.stay.Stay;
import froggy.server.status.StayCard;
import froggy.server.status.StayPhase;
import froggy.server.status.StaySnapshot;
import froggy.server.web.support.Response;
import froggy.server.web.support.Templates;
import gg.jte.generated.precompiled.console.JteprogramGenerated;
import java.util.List;

/**
 * All that a program's page shows.
 *
 * @param isDone whether no work is left, here or anywhere
 */
public record ProgramPage(
        StayCard card, Sender sender, MoodChart chart, ItineraryView itinerary, CodeExcerpt work, boolean isDone) {

    public static ProgramPage of(Stay stay, long now) {
        Program program = stay.program().unpack();
        StaySnapshot snapshot = StaySnapshot.of(stay, program, now);
        Program rest = RemainingWork.of(stay, program, now, Nanos.SECOND / 10);
        return new ProgramPage(
                new StayCard(snapshot),
                stay.origin().network(),
                MoodChart.of(program, snapshot),
                ItineraryView.of(program),
                CodeExcerpt.of(rest.kont()),
                rest.kont() instanceof Kont.BaseK);
    }

    public StaySnapshot stay() {
        return card.stay();
    }

    /** Whether the work shown begins after the goto that ends this stay. */
    public boolean isAtGoto() {
        return !stay().destination().isEmpty()
                && stay().phase() != StayPhase.SLEEPING
                && (stay().phase() != StayPhase.CANCELLED || stay().elapsed() >= stay().length());
    }

    public String markerLabel() {
        return switch (stay().phase()) {
            case SLEEPING -> "now";
            case CANCELLED -> "stop";
            default -> "end";
        };
    }

    public Response render(List<String> warnings) {
        return Templates.page(200, out -> JteprogramGenerated.render(out, null, this, warnings));
    }
}
