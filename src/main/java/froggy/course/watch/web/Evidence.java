package froggy.course.watch.web;

import static java.util.stream.Collectors.joining;

import froggy.client.ServerUrl;
import froggy.course.roster.Roster;
import froggy.course.travel.LedgerEntry;
import froggy.course.travel.Route;
import froggy.course.travel.Traveller;
import froggy.course.travel.TravellerEvent;
import froggy.course.travel.TravellerEvent.Kind;
import froggy.course.travel.Travellers;
import froggy.lang.Program;
import froggy.server.status.Formats;
import froggy.syntax.Printable;
import froggy.syntax.text.FrogPrinter;
import java.util.List;
import java.util.Optional;

/** The texts that show one traveller's fault. None holds its secret, with which anyone could pose as it. */
public record Evidence(LedgerEntry entry, Roster roster, TimeRange range) {
    public record Step(String time, String text) {}

    private Traveller traveller() {
        return entry.traveller();
    }

    public String id() {
        return "traveller" + traveller().tag();
    }

    public String name() {
        return Travellers.shortName(traveller().program().name());
    }

    public String outcome() {
        return traveller().outcome().word();
    }

    public String sent() {
        return range.exact(traveller().sent());
    }

    /** Such as {@code Alder → Birch → home}. */
    public String route() {
        return traveller().route().legs().stream()
                .map(leg -> leg.servers().stream().map(this::nameOf).collect(joining(" → ", "", " → home")))
                .collect(joining(" → "));
    }

    public String verdict() {
        return "It counts against " + entry.culprit().map(this::nameOf).orElse("nobody") + ", because "
                + entry.reason();
    }

    public String lastSeen() {
        return traveller().events().stream()
                .filter(event -> event.kind() == Kind.LISTED)
                .reduce((earlier, later) -> later)
                .map(event -> "It was last seen at " + nameOf(ServerUrl.parse(event.detail())) + ", "
                        + range.exact(event.time()))
                .orElse("No poll saw it on any list");
    }

    public List<Step> steps() {
        return traveller().events().stream()
                .filter(event -> event.kind() != Kind.EXCUSED)
                .map(event -> new Step(range.exact(event.time()), hideSecret(Printable.escape(describe(event)))))
                .toList();
    }

    private String describe(TravellerEvent event) {
        Route.Leg leg = traveller().route().legs().get(event.leg());
        String first = nameOf(leg.first());
        return switch (event.kind()) {
            case POSTED ->
                "Posted to " + first + ", and due home after "
                        + Formats.duration(leg.length().toNanos());
            case ACCEPTED, ANSWERED -> first + " had answered " + event.detail();
            case WITHDRAWN -> "The post to " + first + " failed: " + event.detail();
            case LISTED -> "Last listed at " + nameOf(ServerUrl.parse(event.detail()));
            case RETURNED -> "Came home intact";
            case DAMAGED -> "Came home damaged: " + event.detail();
            case UNPROVEN -> "Came home without the end of its work: " + event.detail();
            case DOUBLED -> "Came home again " + event.detail();
            case OVERDUE -> "Still not home intact, " + Travellers.GRACE.toSeconds() + " s after it was due";
            case EXCUSED -> event.detail();
        };
    }

    public String programSent() {
        return print(traveller().programToPost(0));
    }

    /** The start of the body that was wrong. Empty if none came. */
    public Optional<String> cameBack() {
        return wrongArrival().map(event -> hideSecret(Formats.lines(event.body())));
    }

    /** What should have come in its place. */
    public String programExpected() {
        return print(traveller()
                .programExpected(wrongArrival().map(TravellerEvent::leg).orElseGet(traveller()::leg)));
    }

    private Optional<TravellerEvent> wrongArrival() {
        return traveller()
                .first(Kind.DOUBLED)
                .or(() -> traveller().first(Kind.DAMAGED))
                .or(() -> traveller().first(Kind.UNPROVEN));
    }

    private String print(Program program) {
        return hideSecret(FrogPrinter.print(program));
    }

    private String hideSecret(String text) {
        return text.replace(traveller().secret(), "(a secret)");
    }

    private String nameOf(ServerUrl server) {
        List<String> names = roster.namesOf(server);
        return names.isEmpty() ? server.toString() : Printable.shorten(String.join(" & ", names), 80);
    }
}
