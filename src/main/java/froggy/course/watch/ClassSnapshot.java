package froggy.course.watch;

import froggy.client.Poll;
import froggy.client.ServerUrl;
import froggy.course.roster.Roster;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * The class at one moment.
 *
 * @param members in the roster's order
 * @param notices what is wrong with the roster, the record or the travellers. They name no file.
 */
public record ClassSnapshot(Instant time, Roster roster, List<Member> members, List<String> notices) {

    /** One row of the roster that has a server. */
    public record Member(String name, ServerUrl server, ServerHistory history, Poll poll, List<Frog> frogs) {}

    /** A program, and the move that brought it, if that was seen. */
    public record Frog(String name, String mood, Instant arrived, Optional<Move> move) {}

    /** A move counts as seen once both its departure and its arrival have been. */
    public record Move(ServerUrl from, Instant seen) {}
}
