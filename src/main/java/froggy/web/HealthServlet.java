package froggy.web;

import froggy.host.ProgramRunner;
import froggy.host.StoreException;
import froggy.syntax.json.Json;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** {@code GET health}: 200 while programs can be stored, and 503 while they cannot. */
public final class HealthServlet extends FroggyServlet {
    private static final long serialVersionUID = 1;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Response answer = !canStore(server().runner())
                ? Response.busy("Programs cannot be stored just now; the server's log says why")
                : Response.json(
                        Json.PROVIDER.createObjectBuilder().add("status", "ok").build());
        answer.writeTo(response);
    }

    /** A store only learns of its trouble when it is next used, so it is used now. */
    private static boolean canStore(ProgramRunner runner) {
        try {
            if (runner.writeFailure().isPresent()) {
                return false;
            }
            runner.counts();
            return true;
        } catch (StoreException away) {
            return false;
        }
    }
}
