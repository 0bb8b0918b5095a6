package froggy.course.watch;

import froggy.client.Poll;
import froggy.client.ServerUrl;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * The class at one moment.
 *
 * @param members in the roster's order
 * @param notices what is wrong with the roster or the record. They name no file.
 */
public record ClassSnapshot(Instant time, List<Member> members, List<String> notices) {

    /** One row of the roster. */
    public record Member(String name, ServerUrl server, ServerHistory history, Poll poll, List<Frog> frogs) {}

    /** A program, with the server that its name was seen to leave. */
    public record Frog(String name, String mood, Instant arrived, Optional<ServerUrl> from) {}
}
