package froggy.web;

import froggy.host.Host;
import froggy.host.StoreException;
import froggy.syntax.Json;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** {@code GET health}: 200 while programs can be stored, and 503 while they cannot. */
public final class HealthServlet extends Endpoint {
    private static final long serialVersionUID = 1;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Answer answer = !canStore(pond().host())
                ? Answer.busy("Programs cannot be stored just now; the server's log says why")
                : Answer.json(
                        Json.PROVIDER.createObjectBuilder().add("status", "ok").build());
        answer.writeTo(response);
    }

    /** A store only learns of its trouble when it is next used, so it is used now. */
    private static boolean canStore(Host host) {
        try {
            if (host.trouble().isPresent()) {
                return false;
            }
            host.census();
            return true;
        } catch (StoreException away) {
            return false;
        }
    }
}
