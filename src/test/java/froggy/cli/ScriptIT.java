package froggy.cli;

import static froggy.cli.Invocation.failure;
import static froggy.cli.Invocation.success;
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
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The {@code froggy} script, in a checkout that is built already. */
@EnabledOnOs(OS.LINUX)
class ScriptIT {
    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void checkOut() throws IOException {
        shell = new Shell(folder);
        assertThat(shell.run("""
                set -e
                mkdir -p 'home/Mi Música/src/main' 'home/Mi Música/examples' 'home/Mi Música/target' jdk/bin
                cat >jdk/bin/java <<'END'
                #!/bin/sh
                for last; do :; done
                case $1 in -fullversion) echo "$VERSION" ;; *) echo "$(locale charmap 2>&1) $last" ;; esac
                END
                printf '#!/bin/sh\\necho build >>builds; sleep 1; cp "$WAR" home/Mi*/target\\n' >mvn
                chmod +x jdk/bin/java mvn
                cd 'home/Mi Música'
                cp "$SCRIPT" froggy
                touch pom.xml
                cp "$WAR" target/froggy.war
                """).exitCode()).isZero();
    }

    @AfterEach
    void removeWhatThisJvmMayNotBeAbleToName() throws IOException {
        shell.run("rm -r home");
    }

    @Test
    void runsFilesWithAnyNameInTheCLocale() throws IOException {
        Invocation run = shell.run("""
                cd home/Mi*
                echo '(sleep 1)' >Zoë.frog
                LC_ALL=C JAVA_OPTS=-XX:TieredStopAtLevel=1 ./froggy run --dry-run Zoë.frog
                """);

        assertThat(run.err()).isEmpty();
        assertThat(run.out()).contains("\"name\":\"Zo\\u00eb\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "LC_ALL=POSIX", "LANG=xx_XX.UTF-8", "LANG=xx_XX.UTF-8 LC_CTYPE=C.UTF-8"})
    void findsTheCheckoutThroughLinksAndGivesJavaALocaleThatWorks(String locale) throws IOException {
        Invocation run = shell.run("""
                mkdir -p home/deep/bin decoy/bin
                ln -s '../../Mi Música/froggy' home/deep/bin/relative
                ln -s home/deep/bin bin
                ln -s "$PWD/bin/relative" bin/absolute
                ln -s absolute bin/froggy
                export CDPATH="$PWD/decoy" JAVA_HOME="$PWD/jdk"
                %s bin/froggy
                rm bin
                """.formatted(locale));

        assertThat(run).isEqualTo(success("UTF-8 " + folder.toRealPath() + "/home/Mi Música/target/froggy.war"));
    }

    @Test
    void twoStartsReplaceHalfAWarWithOneBuild() throws IOException {
        Invocation run = shell.run("""
                cd home/Mi*/target
                head -c 1000000 "$WAR" >froggy.war
                mkdir unpacked && ln -s "$(sh -c 'echo $$')" unpacked/lock
                cd ../../..
                export PATH="$PWD:$PATH"
                home/Mi*/froggy --version &
                home/Mi*/froggy --version
                wait
                """);

        assertThat(run.out()).matches("(Froggy [\\d.]+\n){2}");
        assertThat(run.err()).isEqualTo("Building Froggy...\n");
        assertThat(shell.read("builds")).isEqualTo("build\n");
    }

    @Test
    void unpacksAgainOnlyForAnotherJdkBehindTheSameCommandOrForANewWar() throws IOException {
        Invocation run = shell.run("""
                printf '#!/bin/sh\\necho "$VERSION" >>%s/unpackings; exit 1\\n' "$PWD" >jdk/bin/jar
                chmod +x jdk/bin/jar
                export JAVA_HOME="$PWD/jdk"
                for version in 17 17 25 17 25; do VERSION=$version home/Mi*/froggy; done
                touch -d '1 hour ago' home/Mi*/target/unpacked/*
                VERSION=17 home/Mi*/froggy
                """);

        assertThat(run.err()).isEmpty();
        assertThat(shell.read("unpackings").lines()).containsExactly("17", "25", "17");
    }

    @Test
    void aServerOutlivesTheBuildFolderAndACommandUsesTheArchive() throws IOException {
        int port = Ports.free();
        // Java 17 archives only its own classes if the path has a space.
        shell.run("mv home/Mi* home/checkout");
        Shell another = new Shell(Files.createDirectory(folder.resolve("another")));
        Process server = another.start("exec ../home/checkout/froggy serve --port " + port + " 2>&1");
        try {
            await().until(() -> !server.isAlive() || another.read("out.txt").contains("is running"));
            assertThat(shell.run("""
                    JAVA_OPTS=-Xlog:class+load:file=loaded.txt home/checkout/froggy --version
                    JAVA_OPTS=-XX:-UseCompressedOops home/checkout/froggy --version
                    rm -r home/checkout/target
                    """).out()).matches("(Froggy [\\d.]+\n){2}");
            assertThat(shell.read("loaded.txt")).contains("froggy.cli.Main source: shared objects file");

            Site site = Site.at(port, "");
            site.run(program("Ada", hop(port), mood("back"), sleep(999)));
            await().until(() -> site.moods().contains("Ada: back"));
            for (String page : List.of("status.html", "metrics", "assets/froggy.css", "new.html?example=moods.frog")) {
                assertThat(site.get(page).statusCode()).as(page).isEqualTo(200);
            }
            assertThat(site.send("POST", "run.html", new byte[] {'{'}).statusCode())
                    .isEqualTo(400);
            server.destroy();
            assertThat(server.onExit().join().exitValue()).isZero();
            assertThat(another.read("out.txt")).doesNotContain("SEVERE", "WARNING");
        } finally {
            server.destroyForcibly();
        }
    }

    @Test
    void namesWhatIsMissing() throws IOException {
        assertThat(shell.run("JAVA_HOME=/none home/Mi*/froggy").err()).startsWith("Cannot find /none/bin/java.");
        assertThat(shell.run("cp home/Mi*/froggy . && ./froggy").err()).startsWith("There is no checkout of Froggy");
        assertThat(shell.run("""
                mkdir tools
                for tool in cksum cut dirname grep head ln mkdir readlink rm; do ln -s "$(command -v $tool)" tools; done
                rm home/Mi*/target/froggy.war
                PATH="$PWD/tools" home/Mi*/froggy
                """))
                .isEqualTo(failure("Cannot find mvn, which builds Froggy. Install Maven, and put it on the PATH."));
    }
}
