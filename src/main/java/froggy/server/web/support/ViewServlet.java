package froggy.server.web.support;

import froggy.server.run.ProgramRunner;
import froggy.server.run.stay.Stay;
import froggy.server.store.StoreException;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.function.BiFunction;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** What the pages and the API share: finding a program and reporting errors. */
public abstract class ViewServlet extends FroggyServlet {
    private static final long serialVersionUID = 1;
    private static final Logger LOG = Logger.getLogger(ViewServlet.class.getName());

    @Override
    protected final void service(HttpServletRequest request, HttpServletResponse response)
            throws ServletException, IOException {
        try {
            route(request, response);
        } catch (HttpStatusException refusal) {
            refused(refusal).writeTo(response);
        } catch (StoreException failure) {
            // Only FINE: the store logs its own failures, and open pages ask twice a second.
            LOG.log(Level.FINE, "A page or API request got 503", failure);
            refused(new HttpStatusException(503, Response.STORE_UNREACHABLE))
                    .with("Retry-After", "1")
                    .writeTo(response);
        }
    }

    protected void route(HttpServletRequest request, HttpServletResponse response)
            throws ServletException, IOException {
        super.service(request, response);
    }

    protected Response refused(HttpStatusException refusal) {
        return Response.problem(refusal.status(), refusal.detail());
    }

    protected final ProgramRunner runner() {
        return server().runner();
    }

    /** Makes a view of the stay as it is now. That unpacks its program, so a large one waits for room in the heap. */
    protected final <T> T view(Stay stay, BiFunction<Stay, Long, T> factory) {
        return server().heap().call(stay.program().size(), () -> factory.apply(stay, runner().now()));
    }

    protected final Stay find(@Nullable String id) {
        if (id == null) {
            throw new HttpStatusException(400, "Expected the parameter id but it is missing");
        }
        return runner().store()
                .find(Stay.parseId(id).orElseThrow(() -> HttpStatusException.noProgram(id)))
                .orElseThrow(() -> HttpStatusException.noProgram(id));
    }
}
