package froggy.cli;

import static froggy.lang.Forms.hop;
import static froggy.lang.Forms.mood;
import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static froggy.testing.Waits.await;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.testing.Ports;
import froggy.testing.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The class archive that the {@code froggy} script makes, and when it makes another or does without. */
@EnabledOnOs(OS.LINUX)
class QuickStartIT {
    /** A JDK that notes what it is asked to do, and makes empty files when that is an archive. */
    private static final String WITH_STUB_JDK = """
            mkdir -p jdk/bin
            cat >jdk/bin/java <<'END'
            #!/bin/sh
            for last; do :; done
            case $* in
              *ClassArchive*) printf 'make ' >>calls; touch "$last/froggy-flat.jar" "$last/classes.jsa"; [ ! -f refuse ] ;;
              *SharedArchiveFile*) printf 'archive ' >>calls ;;
              *) printf 'war ' >>calls ;;
            esac
            END
            chmod +x jdk/bin/java
            export JAVA_HOME="$PWD/jdk"
            cd 'a checkout'
            ./froggy
            find . -exec touch -d '1 hour ago' {} +
            rm calls
            made=$(echo target/quickstart/*)
            """;

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void checkOut() throws IOException {
        shell = new Shell(folder);
        assertThat(shell.run("""
                set -e
                mkdir 'a checkout' && cd 'a checkout'
                mkdir -p src/main examples target
                cp "$SCRIPT" froggy
                touch pom.xml
                cp "$WAR" target/froggy.war
                """).exitCode()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true                                              | archive archive      | 1
            touch -d '1 minute ago' target/froggy.war         | make archive archive | 1
            echo damage >>$made/classes.jsa                   | make archive archive | 1
            rm $made/froggy-flat.jar                          | make archive archive | 1
            rm $made/made                                     | make archive archive | 1
            rm $made/made; mv $made ${made%.*}.$$             | war war              | 1
            rm $made/made; touch refuse                       | make war war         | 1
            cp -r ../jdk ../other; JAVA_HOME=../other         | make archive archive | 2
            mv "$PWD" ../moved; cd -P .                       | make archive archive | 2
            """)
    void makesAnArchiveOnceAndUsesOnlyOneThatFits(String change, String calls, int folders) throws IOException {
        Invocation run =
                shell.run(WITH_STUB_JDK + change + "\n./froggy; ./froggy; cat calls; ls target/quickstart | wc -l");

        assertThat(run).isEqualTo(Invocation.success(calls + " " + folders));
    }

    @Test
    void aServerStartsFromTheArchiveAndOutlivesIt() throws IOException {
        int port = Ports.free();
        // Java 17 archives only its own classes if the path has a space.
        Files.move(folder.resolve("a checkout"), folder.resolve("checkout"));
        Process server = shell.start("export JAVA_OPTS=-Xlog:class+load:file=loaded.txt FROGGY_DATA_DIR=data\n"
                + "exec checkout/froggy serve --port " + port + " >log.txt 2>&1");
        try {
            await().atMost(Duration.ofMinutes(3))
                    .until(() -> !server.isAlive()
                            || (Files.exists(folder.resolve("log.txt"))
                                    && shell.read("log.txt").contains("is running")));
            assertThat(shell.read("loaded.txt").lines().filter(line -> line.contains("FroggyContextListener s")))
                    .singleElement()
                    .asString()
                    .endsWith("source: shared objects file");

            Shell another = new Shell(Files.createDirectory(folder.resolve("another")));
            assertThat(another.run("""
                    ../checkout/froggy --version
                    JAVA_OPTS=-XX:-UseCompressedOops ../checkout/froggy --version
                    rm -r ../checkout/target
                    """).out()).matches("(Froggy [\\d.]+\n){2}");

            Site site = Site.at(port, "");
            site.run(program("Ada", hop(port), mood("back"), sleep(999)));
            await().until(() -> site.moods().contains("Ada: back"));
            for (String page : List.of("status.html", "metrics", "assets/froggy.css", "new.html?example=moods.frog")) {
                assertThat(site.get(page).statusCode()).as(page).isEqualTo(200);
            }
            assertThat(site.get("froggy/cli/Main.class").statusCode()).isEqualTo(404);
            server.destroy();
            assertThat(server.onExit().join().exitValue()).isZero();
            assertThat(shell.read("log.txt")).doesNotContain("SEVERE", "WARNING");
        } finally {
            server.descendants().forEach(ProcessHandle::destroyForcibly);
            server.destroyForcibly();
        }
    }
}
