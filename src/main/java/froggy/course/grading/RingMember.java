package froggy.course.grading;

import froggy.client.ServerUrl;
import froggy.course.roster.Roster;
import froggy.course.travel.Route;
import java.util.List;

/** A server, under a name that tells it apart from the others in its roster. */
record RingMember(String name, ServerUrl url) {

    static RingMember of(Roster roster, ServerUrl url) {
        List<String> owners = roster.entries().stream()
                .filter(entry -> entry.server().equals(url))
                .map(Roster.Entry::name)
                .distinct()
                .toList();
        boolean ambiguous = roster.entries().stream()
                .anyMatch(entry ->
                        owners.contains(entry.name()) && !entry.server().equals(url));
        return new RingMember(String.join(" & ", owners) + (ambiguous ? " (" + url + ")" : ""), url);
    }

    boolean canSendTo(RingMember other) {
        return Route.canSend(url, other.url);
    }
}
