package froggy.course.teams;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.client.ServerUrl;
import froggy.course.check.CheckSettings;
import froggy.course.check.Scoring;
import froggy.course.check.Stage;
import froggy.course.roster.Roster;
import froggy.course.roster.RosterException;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CheckQueueTest {
    private static final ServerUrl FIRST = ServerUrl.parse("1");
    private static final ServerUrl SECOND = ServerUrl.parse("2");

    private final Queue<Runnable> tasks = new ArrayDeque<>();
    private final List<CheckSettings> checked = new ArrayList<>();
    private CheckQueue.Checker checker = (server, settings, progress) -> checked.add(settings);
    private Roster roster;
    private final CheckQueue queue = new CheckQueue(
            () -> roster,
            Scoring.STANDARD,
            (server, settings, progress) -> checker.check(server, settings, progress),
            tasks::add);

    @BeforeEach
    void readRoster() throws RosterException {
        roster = Roster.parse("name,server\nAl,1\nBo,1\nCy,2\nDi,".getBytes(UTF_8));
    }

    private void press(int row) {
        queue.add(new Team("", roster.rows().get(row)));
    }

    private void runAll() {
        while (!tasks.isEmpty()) {
            tasks.remove().run();
        }
    }

    @Test
    void aServerHasOneCheckAtATimeWhoeverAsks() {
        checker = (server, settings, progress) -> {
            checked.add(settings);
            progress.stageStarted(Stage.GOTO);
            press(1);
            assertThat(queue.state(FIRST))
                    .isEqualTo(new CheckState.Running(
                            Stage.GOTO, List.of(), settings.titles().size()));
        };
        press(0);
        press(0);
        press(1);
        press(3);
        runAll();

        assertThat(checked).singleElement().matches(settings -> !settings.survival());
        assertThat(queue.state(FIRST)).isEqualTo(new CheckState.Idle());
    }

    @Test
    void everyoneWaitsInTurnAndGetsOneSeed() {
        queue.addEveryone();
        assertThat(queue.state(SECOND)).isEqualTo(new CheckState.Waiting(1));
        runAll();

        assertThat(checked).hasSize(2).containsOnly(checked.get(0));
    }

    @Test
    void anAddressThatHasLeftTheRosterIsNotChecked() {
        queue.addEveryone();
        roster = Roster.EMPTY;
        runAll();

        assertThat(checked).isEmpty();
    }

    @Test
    void aCheckThatCannotRunSaysWhyAndMayBeAskedForAgain() {
        checker = (server, settings, progress) -> {
            throw new IOException("No port");
        };
        press(0);
        runAll();
        assertThat(queue.state(FIRST)).isEqualTo(new CheckState.Failed("No port"));

        press(0);
        assertThat(queue.state(FIRST)).isEqualTo(new CheckState.Waiting(0));
    }

    @Test
    void aServerElsewhereIsNeverToldToSendGotosToItsOwnMachine() {
        ServerUrl remote = ServerUrl.parse("lab7.example:8054");

        assertThat(new Callback(Optional.empty(), Optional::empty).hostFor(FIRST))
                .contains("127.0.0.1");
        assertThat(new Callback(Optional.empty(), Optional::empty).hostFor(remote))
                .isEmpty();
        assertThat(new Callback(Optional.empty(), () -> Optional.of(ServerUrl.parse("localhost"))).hostFor(remote))
                .isEmpty();
        assertThat(new Callback(Optional.empty(), () -> Optional.of(ServerUrl.parse("pond.example"))).hostFor(remote))
                .contains("pond.example");
    }
}
