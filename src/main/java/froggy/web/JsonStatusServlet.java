package froggy.web;

import froggy.host.Listing;
import froggy.host.StoreException;
import froggy.syntax.json.Json;
import jakarta.json.JsonException;
import jakarta.json.stream.JsonGenerator;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.stream.Stream;

/** {@code GET json-status.html} streams the name and mood of each running program, and nothing else. */
public final class JsonStatusServlet extends FroggyServlet {
    private static final long serialVersionUID = 1;

    /** Peers ask this only for the headers, so it must not cost a walk through a million programs. */
    @Override
    protected void doHead(HttpServletRequest request, HttpServletResponse response) {
        response.setContentType(Response.JSON);
    }

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.setContentType(Response.JSON);
        try (Stream<Listing> listings = server().runner().listings()) {
            JsonGenerator json = Json.PROVIDER.createGenerator(new AsciiJsonWriter(response.getOutputStream()));
            json.writeStartArray();
            listings.forEach(listing -> json.writeStartObject()
                    .write("name", listing.name())
                    .write("mood", listing.mood())
                    .writeEnd());
            json.writeEnd().close();
        } catch (StoreException away) {
            // An answer that has begun is cut off instead, so that nobody takes it for the whole list.
            if (response.isCommitted()) {
                throw away;
            }
            response.resetBuffer();
            Response.busy(Response.STORE_UNREACHABLE).writeTo(response);
        } catch (JsonException failure) {
            // The container knows to keep quiet about a client that has hung up, if it sees the real cause.
            throw failure.getCause() instanceof IOException cause ? cause : new IOException(failure);
        }
    }
}
