package froggy.server.hop.http;

import froggy.server.hop.HopOutcome.Cause;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpResponse;

/** The result of a request on an open connection. */
sealed interface Reply {

    /** Whether the whole request was written. If not, the peer certainly lacks its last byte. */
    boolean fullySent();

    /** The body is empty unless the request asked for it to be kept. */
    record Answer(HttpResponse head, boolean fullySent, String body) implements Reply {
        int status() {
            return head.getCode();
        }

        boolean offersBatches() {
            Header offer = head.getFirstHeader(HopHeaders.BATCH);
            return isFromFroggy() && offer != null && offer.getValue().equals(HopHeaders.BATCH_VALUE);
        }

        /** The program's page on a Froggy, or empty. */
        String page() {
            Header page = isFromFroggy() ? head.getFirstHeader(HopHeaders.PAGE) : null;
            return page == null ? "" : HopHeaders.page(page.getValue()).orElse("");
        }

        boolean isFromFroggy() {
            return head.containsHeader(HopHeaders.SERVER);
        }
    }

    /** No answer came, or none that can be believed. */
    record NoAnswer(Cause cause, boolean fullySent) implements Reply {}
}
