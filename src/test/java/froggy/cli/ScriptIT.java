package froggy.cli;

import static froggy.cli.Invocation.failure;
import static froggy.cli.Invocation.success;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The {@code froggy} script, in a checkout that is built already, and where it cannot make a class archive. */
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
                printf '#!/bin/sh\\necho "$(locale charmap 2>&1) $3"\\n' >jdk/bin/java
                chmod +x jdk/bin/java
                cd 'home/Mi Música'
                cp "$SCRIPT" froggy
                touch pom.xml target/quickstart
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
    void namesWhatIsMissing() throws IOException {
        assertThat(shell.run("JAVA_HOME=/none home/Mi*/froggy").err()).startsWith("Cannot find /none/bin/java.");
        assertThat(shell.run("cp home/Mi*/froggy . && ./froggy").err()).startsWith("There is no checkout of Froggy");
        assertThat(shell.run("""
                mkdir tools
                for tool in dirname grep head mkdir rm; do ln -s "$(command -v $tool)" tools; done
                rm home/Mi*/target/froggy.war
                PATH="$PWD/tools" home/Mi*/froggy
                """))
                .isEqualTo(failure("Cannot find mvn, which builds Froggy. Install Maven, and put it on the PATH."));
    }
}
