package froggy.console.files;

import static org.assertj.core.api.Assertions.assertThat;

import froggy.console.admin.ActionServlet;
import froggy.server.store.StoreException;
import froggy.server.web.support.PageServlet;
import froggy.testing.SampleServers;
import froggy.testing.ServerProcess;
import froggy.testing.Site;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import org.apache.catalina.Context;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.authenticator.BasicAuthenticator;
import org.apache.catalina.startup.Tomcat;
import org.apache.tomcat.util.descriptor.web.ErrorPage;
import org.apache.tomcat.util.descriptor.web.LoginConfig;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A container with two things that {@code serve} lacks: a servlet that fails, and a user without the role. */
class ContainerErrorsTest {
    private static final Tomcat TOMCAT = new Tomcat();
    private static Site site;

    @BeforeAll
    static void start(@TempDir Path folder) throws LifecycleException {
        TOMCAT.setSilent(true);
        TOMCAT.setBaseDir(folder.toString());
        TOMCAT.setPort(0);
        TOMCAT.getConnector().setProperty("address", "127.0.0.1");
        TOMCAT.addUser("student", ServerProcess.PASSWORD);
        Context context = TOMCAT.addContext("/a/b", null);
        context.setLoginConfig(new LoginConfig("BASIC", "Froggy", null, null));
        context.getPipeline().addValve(new BasicAuthenticator());
        Tomcat.addServlet(context, "admin", new ActionServlet()).addMapping("/admin.html");
        Tomcat.addServlet(context, "error", new ErrorServlet()).addMapping("/WEB-INF/error");
        Tomcat.addServlet(context, "faulty", new FailingServlet()).addMapping("/*");
        ErrorPage errors = new ErrorPage();
        errors.setLocation("/WEB-INF/error");
        context.addErrorPage(errors);
        TOMCAT.start();
        site = Site.at(TOMCAT.getConnector().getLocalPort(), "/a/b");
    }

    @AfterAll
    static void stop() throws LifecycleException {
        TOMCAT.stop();
        TOMCAT.destroy();
    }

    @Test
    void aFailureGetsTheErrorPageAndShowsNoInternals() {
        HttpResponse<String> response = site.get("c/d.html");

        assertThat(response.statusCode()).isEqualTo(500);
        assertThat(response.body())
                .contains("Something went splash", "href=\"../assets/froggy.css\"")
                .doesNotContain("a secret", "Exception", "Tomcat");
    }

    @Test
    void aFailureInTheApiIsAProblem() {
        assertThat(Site.detail(site.get("api/programs")))
                .isEqualTo("Something went wrong here; the server's log says what");
    }

    @Test
    void anUnreachableStoreGets503() {
        HttpResponse<String> response = site.get("status.html");

        assertThat(response.statusCode()).isEqualTo(503);
        assertThat(response.body()).contains("cannot reach its store").doesNotContain("a secret");
    }

    @Test
    void aUserWithoutTheRoleMayNotAct() {
        HttpResponse<String> response = site.send(
                "POST",
                "admin.html?action=cancel&id=1",
                new byte[0],
                "Authorization",
                SampleServers.basic("student", ServerProcess.PASSWORD));

        assertThat(response.statusCode()).isEqualTo(403);
        assertThat(response.body()).contains("This needs a user with the role froggy-admin", "tomcat-users.xml");
    }

    @Test
    void aBrowsersUserWithoutTheRoleIsGivenTheLineToAdd() {
        String student = SampleServers.basic("student", ServerProcess.PASSWORD);
        HttpResponse<String> response =
                site.send("POST", "admin.html", new byte[0], "Authorization", student, "Accept", "text/html");

        assertThat(response.statusCode()).isEqualTo(403);
        assertThat(Jsoup.parse(response.body()).select("#line").text())
                .isEqualTo("<user username=\"student\" password=\"...\" roles=\"...,froggy-admin\"/>");
    }

    private static final class FailingServlet extends PageServlet {
        private static final long serialVersionUID = 1;

        @Override
        protected void doGet(HttpServletRequest request, HttpServletResponse response) {
            if (request.getRequestURI().endsWith("status.html")) {
                throw new StoreException("a secret, thrown on purpose by a test");
            }
            IllegalStateException failure = new IllegalStateException("a secret, thrown on purpose by a test");
            failure.setStackTrace(new StackTraceElement[0]);
            throw failure;
        }
    }
}
