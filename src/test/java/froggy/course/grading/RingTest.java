package froggy.course.grading;

import static froggy.course.grading.RingServer.Kind.LOSES_PROGRAMS;
import static froggy.course.grading.RingServer.Kind.NEVER_ANSWERS;
import static froggy.course.grading.RingServer.Kind.RUNS_ON_AFTER_GOTO;
import static froggy.course.grading.RingServer.Kind.SOUND;
import static froggy.course.grading.RingServer.Kind.SPOILS_VISITORS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.client.ServerUrl;
import froggy.course.check.GotoListener;
import froggy.course.roster.Roster;
import froggy.course.roster.RosterException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A ring mostly waits, so they all start together before the first test. */
class RingTest {
    private static final List<String> NAMES = List.of("Ada", "Bo", "Cy", "Di", "Ed");
    private static final Duration AMPLE = Duration.ofSeconds(100);

    private static Future<List<String>> oneLoses;
    private static Future<List<String>> oneHangs;
    private static Future<List<String>> oneSpoils;
    private static Future<List<String>> oneOfFiveSpoils;
    private static Future<List<String>> oneDoubles;
    private static Future<List<String>> oneRunsOn;
    private static Future<List<String>> addsZeroSleep;
    private static Future<List<String>> alone;
    private static Future<List<String>> hurried;

    @BeforeAll
    static void startAll() {
        oneLoses = start(AMPLE, SOUND, LOSES_PROGRAMS, SOUND, SOUND);
        oneHangs = start(AMPLE, SOUND, NEVER_ANSWERS);
        oneSpoils = start(AMPLE, SOUND, SPOILS_VISITORS);
        oneOfFiveSpoils = start(AMPLE, SOUND, SPOILS_VISITORS, SOUND, SOUND, SOUND);
        oneDoubles = start(AMPLE, SOUND, RingServer.Kind.SENDS_TWICE, SOUND);
        oneRunsOn = start(AMPLE, SOUND, RUNS_ON_AFTER_GOTO, LOSES_PROGRAMS, SOUND);
        addsZeroSleep = start(AMPLE, RingServer.Kind.ADDS_ZERO_SLEEP);
        alone = start(AMPLE, SOUND);
        hurried = start(Duration.ofSeconds(3), LOSES_PROGRAMS);
    }

    private static Future<List<String>> start(Duration timeLimit, RingServer.Kind... kinds) {
        FutureTask<List<String>> task = new FutureTask<>(() -> {
            List<RingServer> servers = Stream.of(kinds).map(RingServer::new).toList();
            List<RingMember> members = new ArrayList<>();
            servers.forEach(server -> members.add(new RingMember(NAMES.get(members.size()), server.url())));
            try (GotoListener listener = GotoListener.shared("127.0.0.1", 0)) {
                Map<ServerUrl, RingResult> results = new Ring(listener, timeLimit, line -> {}).run(members);
                return servers.stream()
                        .map(server -> results.get(server.url()).toString())
                        .toList();
            } finally {
                for (RingServer server : servers) {
                    server.close();
                }
            }
        });
        new Thread(task).start();
        return task;
    }

    @Test
    void aServerThatLosesProgramsIsNotBlamedOnTheOthers() throws Exception {
        List<String> results = oneLoses.get();
        assertThat(results.get(0))
                .startsWith("returned: the program from Ada to Cy came back")
                .containsPattern("from Ada to Bo was lost after \\d+ s, last seen at Bo");
        assertThat(results.get(1))
                .containsPattern("^lost: the program from Bo to Cy was lost after \\d+ s, last seen at Bo")
                .contains("from Bo straight to us was lost");
        assertThat(results.get(2)).startsWith("returned: the program from Cy to Di");
        assertThat(results.get(3)).startsWith("returned: the program from Di to Ada");
    }

    @Test
    void nothingIsDecidedAboutAServerThatHangsOrItsOnlyPartner() throws Exception {
        assertThat(oneHangs.get())
                .allSatisfy(result ->
                        assertThat(result).startsWith("inconclusive: ").contains("Bo was too slow to tell"));
    }

    @Test
    void aFaultThatShowsOnlyInAPairIsPinnedOnNeither() throws Exception {
        assertThat(oneSpoils.get().get(0))
                .startsWith("inconclusive: the program from Ada to Bo came back damaged (its mood is \"sour\"")
                .contains("do not show which server");
        assertThat(oneSpoils.get().get(1)).startsWith("returned: ");
    }

    @Test
    void otherPartnersShowWhoseFaultItWas() throws Exception {
        List<String> results = oneOfFiveSpoils.get();
        assertThat(results.get(1)).startsWith("damaged: ").contains("fails when it receives from");
        assertThat(results)
                .filteredOn(result -> result.startsWith("returned: "))
                .hasSize(4);
    }

    @Test
    void theSameProgramTwiceIsDamage() throws Exception {
        assertThat(oneDoubles.get())
                .extracting(result -> result.split(":")[0])
                .containsExactly("returned", "damaged", "returned");
    }

    @Test
    void aCopyFromAServerThatRunsOnIsNotTakenForTheProgram() throws Exception {
        List<String> results = oneRunsOn.get();
        assertThat(results.get(0)).startsWith("returned: the program from Ada to Di came back");
        assertThat(results.get(1)).startsWith("damaged: the program from Bo straight to us came back more than once");
    }

    @Test
    void aSleepOfZeroIsDamage() throws Exception {
        assertThat(addsZeroSleep.get().get(0)).startsWith("damaged: ").contains("a sleep of zero seconds");
    }

    @Test
    void aRingOfOneSaysSo() throws Exception {
        assertThat(alone.get().get(0)).startsWith("returned: ").endsWith("no classmate's server for it to visit");
    }

    @Test
    void aProgramIsNotCalledLostWhenTimeWasTooShort() throws Exception {
        assertThat(hurried.get().get(0)).startsWith("inconclusive: ").contains("the time limit was too short");
    }

    @Test
    void aServerIsOnlySentToWhereAGotoCanReachIt() {
        assertThat(member("8054").canSendTo(member("localhost:8055"))).isTrue();
        assertThat(member("[::1]/froggy").canSendTo(member("b.example"))).isTrue();
        assertThat(member("a.example").canSendTo(member("localhost"))).isFalse();
        assertThat(member("a.example").canSendTo(member("b.example/froggy"))).isFalse();
        assertThat(member("a.example").canSendTo(member("https://b.example"))).isFalse();
    }

    private static RingMember member(String address) {
        return new RingMember("Ada", ServerUrl.parse(address));
    }

    @Test
    void namesTellServersApart() throws RosterException {
        Roster roster = Roster.parse("name,server\nAl,1\nAl,2\nBo,3\nCy,3".getBytes(UTF_8));
        assertThat(roster.servers())
                .map(server -> RingMember.of(roster, server).name())
                .containsExactly("Al (http://127.0.0.1:1/)", "Al (http://127.0.0.1:2/)", "Bo & Cy");
    }
}
