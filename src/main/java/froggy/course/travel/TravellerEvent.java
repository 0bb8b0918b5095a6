package froggy.course.travel;

import java.time.Instant;

/**
 * Something that happened on one leg of a traveller's route. Its texts may hold control characters.
 *
 * @param body the start of what came home, if that was wrong
 */
public record TravellerEvent(Instant time, Kind kind, int leg, String detail, String body) {

    /** The record stores these names. */
    public enum Kind {
        /** The leg began. */
        POSTED,
        /** The leg's first server answered that it had taken the traveller. */
        ACCEPTED,
        /** It answered something else, as the detail says. It may still have taken it. */
        ANSWERED,
        /** The leg could not begin after all, for the reason in the detail, and the route ends. */
        WITHDRAWN,
        /** The server in the detail listed the traveller. Only the latest such event of each server is kept. */
        LISTED,
        /** It came home intact. If a Froggy sent it, the detail identifies that hop. */
        RETURNED,
        /** It came home wrong, as the detail says. */
        DAMAGED,
        /** Something came under its name but without its secret. Anyone could have sent that. */
        UNPROVEN,
        /** It came home again. */
        DOUBLED,
        OVERDUE,
        /** The fault may not be any server's, for the reason in the detail. */
        EXCUSED
    }

    public TravellerEvent(Instant time, Kind kind, int leg, String detail) {
        this(time, kind, leg, detail, "");
    }
}
