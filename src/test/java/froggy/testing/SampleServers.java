package froggy.testing;

import static froggy.testing.Waits.await;
import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Three servers that the tests of the pages share, since starting one takes seconds. Tests keep out of each
 * other's way by giving their programs names of their own.
 */
public final class SampleServers implements AutoCloseable {
    public static final String ADMIN = basic("admin", ServerProcess.PASSWORD);
    public static final String OWN_404 = "<!DOCTYPE html><title>Gone fishing</title>";

    private final List<ServerProcess> servers;

    private SampleServers(Path folder) throws IOException {
        Path htdocs = Files.createDirectories(folder.resolve("htdocs"));
        Files.writeString(htdocs.resolve("404.html"), OWN_404);
        servers = List.of(
                new ServerProcess(folder.resolve("home"), "-Xmx128m").launch(),
                new ServerProcess(folder.resolve("away"), "--htdocs", htdocs.toString(), "--max-programs", "3")
                        .launch(),
                new ServerProcess(folder.resolve("nested"), "--context-path", "/class/pond").launch());
    }

    /** In a small heap. */
    public Site home() {
        return servers.get(0).ready().site();
    }

    /** With a 404.html of its own, and room for three programs. */
    public Site away() {
        return servers.get(1).ready().site();
    }

    /** Under a context path. Nothing is ever run here. */
    public Site nested() {
        return servers.get(2).ready().site();
    }

    public static String basic(String user, String password) {
        return "Basic " + Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8));
    }

    public static JsonObject detail(Site site, String id) {
        return Site.json(site.get("api/programs/" + id)).asJsonObject();
    }

    public static void awaitState(Site site, String id, String state) {
        await().until(() -> detail(site, id).getString("state"), state::equals);
    }

    public static HttpResponse<String> act(Site site, String id, String action) {
        return site.send("POST", "api/programs/" + id + "/" + action, new byte[0], "Authorization", ADMIN);
    }

    @Override
    public void close() {
        servers.forEach(ServerProcess::close);
    }

    /** Hands the servers to a test's constructor, and stops them after the last test. */
    public static final class Shared implements ParameterResolver {

        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == SampleServers.class;
        }

        @Override
        public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .getOrComputeIfAbsent(SampleServers.class, key -> start());
        }

        private static SampleServers start() {
            try {
                return new SampleServers(
                        Files.createTempDirectory(ServerProcess.war().getParent(), "servers"));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }
}
