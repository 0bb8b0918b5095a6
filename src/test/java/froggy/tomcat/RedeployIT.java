package froggy.tomcat;

import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static froggy.testing.Waits.await;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.testing.ServerProcess;
import froggy.testing.Site;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Manager commands that separate an application from its data folder, and the documented recovery. */
class RedeployIT {
    @TempDir
    Path base;

    @Test
    void saysWhereTheProgramsAreAndHowToGetThemBack() throws Exception {
        StockTomcat tomcat = StockTomcat.install("tomcat11", base);
        Path contexts = Files.createDirectories(base.resolve("conf/Catalina/localhost"));
        String settings = """
                <Context><Parameter name="froggy.data-dir" value="pond" override="false"/></Context>""";
        Files.writeString(contexts.resolve("ROOT.xml"), settings);
        byte[] war = Files.readAllBytes(ServerProcess.war());
        Site site = tomcat.site("");
        Process process = tomcat.launch(Map.of());
        try {
            await().until(() -> tomcat.log().contains("Server startup"));
            site.run(program("Ada", sleep(999)));

            Files.writeString(contexts.resolve("context.xml.default"), settings);
            assertThat(tomcat.manage("PUT", "deploy?path=/&version=2", war)).startsWith("FAIL");
            await().until(() -> tomcat.log().contains("keep the data-dir: stop and undeploy the old version"));
            assertThat(tomcat.manage("undeploy?path=/")).startsWith("OK");
            assertThat(tomcat.manage("start?path=/&version=2")).startsWith("OK");
            assertThat(site.moods()).containsExactly("Ada: new");
            assertThat(site.get("status.html").body()).doesNotContain("left behind");

            Files.delete(contexts.resolve("context.xml.default"));
            assertThat(tomcat.manage("undeploy?path=/&version=2")).startsWith("OK");
            assertThat(tomcat.manage("PUT", "deploy?path=/", war)).startsWith("OK");
            assertThat(site.get("status.html").body()).contains("left behind").doesNotContain(base.toString());
            String warning = "Programs were left behind in " + base.toRealPath().resolve("pond");
            await().until(() -> tomcat.log().contains(warning));
        } finally {
            process.destroyForcibly().waitFor();
        }
    }
}
