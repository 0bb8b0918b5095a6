package froggy.server.hop;

import java.time.Duration;

/** What happened to one request to a peer. These are only facts: {@link RetryPolicy} says what follows. */
public sealed interface HopOutcome {
    /** The {@link AddressPolicy} allows none of the peer's addresses. */
    record Forbidden(String reason) implements HopOutcome {}

    /** The peer certainly lacks the request's last byte, and did not refuse it. */
    record NotSent(String reason) implements HopOutcome {}

    /** The whole request went, and no answer came that can be believed. */
    record Unanswered(Cause cause, PeerKind peer) implements HopOutcome {}

    /**
     * The peer answered.
     *
     * @param fullySent false if it refused the request before the last byte had gone
     * @param page the program's page on a Froggy, or empty
     */
    record Answered(int status, PeerKind peer, boolean fullySent, Duration retryAfter, String page)
            implements HopOutcome {}

    /** The hop shared a request with others, and got no result of its own. The status is 0 if none came. */
    record BatchFailed(int status, boolean fullySent) implements HopOutcome {}

    /** Why there is no answer. */
    enum Cause {
        HUNG_UP("it hung up without an answer"),
        TIMED_OUT("it gave no answer in time"),
        NOT_HTTP("its answer was not HTTP"),
        RESET("it answered, but then reset the connection as if it had not read the whole program");

        private final String reason;

        Cause(String reason) {
            this.reason = reason;
        }

        String reason() {
            return reason;
        }
    }
}
