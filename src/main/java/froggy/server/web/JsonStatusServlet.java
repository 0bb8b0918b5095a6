package froggy.server.web;

import froggy.server.FroggyServer;
import froggy.server.run.ProgramRunner.Listing;
import froggy.server.run.stay.Stay;
import froggy.server.store.StoreException;
import froggy.server.web.support.FroggyServlet;
import froggy.server.web.support.Response;
import froggy.syntax.json.Json;
import jakarta.json.JsonException;
import jakarta.json.stream.JsonGenerator;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.Stream;

/** {@code GET json-status.html} streams the name and mood of each running program, and nothing else. */
public final class JsonStatusServlet extends FroggyServlet {
    private static final long serialVersionUID = 1;

    /** Peers send HEAD only for the headers, so it must not iterate over the programs. */
    @Override
    protected void doHead(HttpServletRequest request, HttpServletResponse response) {
        response.setContentType(Response.JSON);
    }

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.setContentType(Response.JSON);
        FroggyServer server = server();
        try (Stream<Stay> stays = server.runner().store().running()) {
            JsonGenerator json = Json.PROVIDER.createGenerator(new AsciiWriter(response.getOutputStream()));
            json.writeStartArray();
            stays.forEach(stay -> listing(server, stay)
                    .ifPresent(listing -> json.writeStartObject()
                            .write("name", listing.name())
                            .write("mood", listing.mood())
                            .writeEnd()));
            json.writeEnd().close();
        } catch (StoreException failure) {
            // A response that has begun is cut off instead, so that nobody takes it for the whole list.
            if (response.isCommitted()) {
                throw failure;
            }
            response.resetBuffer();
            Response.busy(Response.STORE_UNREACHABLE).writeTo(response);
        } catch (JsonException failure) {
            // The container does not log a client that has hung up, provided that it sees the IOException.
            throw failure.getCause() instanceof IOException cause ? cause : new IOException(failure);
        }
    }

    /** A large program waits for room as long as it takes, because a list that has begun cannot be refused. */
    private static Optional<Listing> listing(FroggyServer server, Stay stay) {
        return server.heap()
                .submit(stay.program().size(), () -> server.runner().listing(stay))
                .join();
    }

    /** Passes JSON through {@link Json#ascii}. It never flushes, so that a short list gets a Content-Length. */
    private static final class AsciiWriter extends Writer {
        private final OutputStream out;

        AsciiWriter(OutputStream out) {
            this.out = out;
        }

        @Override
        public void write(char[] chars, int offset, int length) throws IOException {
            out.write(Json.ascii(new String(chars, offset, length)).getBytes(StandardCharsets.US_ASCII));
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }
}
