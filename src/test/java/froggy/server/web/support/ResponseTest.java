package froggy.server.web.support;

import static org.assertj.core.api.Assertions.assertThat;

import froggy.testing.Site;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.startup.Tomcat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResponseTest {

    /** The thread that commits also answers, so a client that never reads must not be able to stop it. */
    @Test
    void bufferingAnAnswerOfAnySizeSendsNothing(@TempDir Path folder) throws LifecycleException {
        List<Boolean> sent = new CopyOnWriteArrayList<>();
        Tomcat tomcat = new Tomcat();
        tomcat.setSilent(true);
        tomcat.setBaseDir(folder.toString());
        tomcat.setPort(0);
        tomcat.getConnector().setProperty("address", "127.0.0.1");
        HttpServlet servlet = new HttpServlet() {
            @Override
            protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
                String body = "x".repeat(Integer.parseInt(request.getQueryString()));
                new Response(200, "text/plain", body, Map.of()).bufferIn(response);
                sent.add(response.isCommitted());
            }
        };
        Tomcat.addServlet(tomcat.addContext("", null), "answer", servlet).addMapping("/");
        tomcat.start();
        try {
            Site site = Site.at(tomcat.getConnector().getLocalPort(), "");
            for (int size : List.of(1, 8192, 500_000)) {
                assertThat(site.get("answer?" + size).body()).hasSize(size);
            }
            assertThat(sent).containsExactly(false, false, false);
        } finally {
            tomcat.stop();
            tomcat.destroy();
        }
    }
}
