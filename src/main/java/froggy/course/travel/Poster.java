package froggy.course.travel;

import froggy.client.ServerUrl;
import froggy.course.travel.TravellerEvent.Kind;
import froggy.lang.Program;
import java.time.Duration;

/** Posts programs for {@link Travellers}, without blocking. */
public interface Poster {

    /** Hears {@link Kind#ACCEPTED}, {@link Kind#ANSWERED} or {@link Kind#WITHDRAWN}, or nothing if no answer comes. */
    interface Listener {
        void onResult(Kind kind, String detail);
    }

    /**
     * Posts to run.html.
     *
     * @param key goes in the header Idempotency-Key
     * @param stay how long the program should be on that server
     */
    void post(ServerUrl server, Program program, String key, Duration stay, Listener listener);
}
