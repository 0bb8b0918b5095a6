package froggy.course.travel;

import static froggy.course.travel.SimulatedClass.Manner.LOSES;
import static froggy.course.travel.SimulatedClass.Manner.SOUND;
import static froggy.course.travel.TravellerOutcome.LOST;
import static froggy.course.travel.TravellerOutcome.OUT;
import static froggy.course.travel.TravellerOutcome.RETURNED;
import static froggy.lang.Nanos.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import froggy.client.ServerUrl;
import froggy.course.travel.SimulatedClass.Manner;
import froggy.course.travel.SimulatedClass.Server;
import froggy.lang.Kont;
import froggy.lang.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TravellersTest {
    private static final List<Manner> SOUND_MANNERS = List.of(SOUND, Manner.SILENT, Manner.REPEATS_HOPS);
    private static final List<Manner> FAULTS_SEEN_ALONE =
            List.of(LOSES, Manner.DOUBLES, Manner.CHANGES_MOOD, Manner.DROPS_WORK, Manner.SKIPS_SLEEPS, Manner.RUNS_ON);

    private final SimulatedClass pond = new SimulatedClass(1, 5);

    private List<Server> addSound(int count) {
        return IntStream.range(0, count).mapToObj(i -> pond.add(SOUND)).toList();
    }

    private List<TravellerOutcome> allOutcomes() {
        return pond.entries.values().stream()
                .map(entry -> entry.traveller().outcome())
                .toList();
    }

    /** With seed 38, two pairs' travellers are the first that the firewall stops. */
    static LongStream seeds() {
        return LongStream.concat(LongStream.of(38), LongStream.range(100, 100 + Long.getLong("test.classes", 3)));
    }

    /** A class with a random mix of faults, whose instructor's server has every kind of trouble. */
    @ParameterizedTest
    @MethodSource("seeds")
    void everyFaultyServerIsFoundAndNoSoundOneIsEverBlamed(long seed) {
        Random random = new Random(seed * 7919);
        SimulatedClass mixed = new SimulatedClass(seed, 4 + random.nextInt(8));
        List<Server> faulty = new ArrayList<>();
        List<Server> sound = new ArrayList<>();
        for (int i = 0, size = 5 + random.nextInt(8); i < size; i++) {
            if (i > 1 && random.nextInt(3) == 0) {
                faulty.add(mixed.add(pick(FAULTS_SEEN_ALONE, random), random.nextBoolean() ? 1 : 0.5));
            } else {
                sound.add(mixed.add(pick(SOUND_MANNERS, random)));
            }
        }
        mixed.add(pick(List.of(Manner.LOSES_ON_WAY_TO_PEER, Manner.LOSES_VISITORS), random), random.nextDouble());

        mixed.pass(random.nextInt(60));
        mixed.crash(random.nextInt(40));
        mixed.pass(random.nextInt(60));
        mixed.diskFull = true;
        mixed.pass(random.nextInt(20));
        mixed.diskFull = false;
        mixed.pass(random.nextInt(30));
        mixed.time.stepWallClock(-(1 + random.nextInt(3)) * SECOND);
        mixed.pass(random.nextInt(60));
        mixed.firewalled = true;
        mixed.pass(25 + random.nextInt(60));
        mixed.firewalled = false;
        mixed.pass(300);

        assertThat(mixed.everBlamed)
                .containsAll(faulty.stream().map(server -> server.url).toList());
        for (Server server : sound) {
            assertThat(mixed.everBlamed).doesNotContain(server.url);
            assertThat(mixed.outcomes(server)).contains(RETURNED);
        }
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            LOSES,                LOST,    no other server had it
            DOUBLES,              DOUBLED, has also doubled a traveller
            RUNS_ON,              DOUBLED, no other server had it
            CHANGES_MOOD,         DAMAGED, has also damaged a traveller
            DROPS_WORK,           DAMAGED, no other server had it
            DROPS_OUTER_FRAMES,           DAMAGED, no other server had it
            ADDS_A_LAP,           DAMAGED, no other server had it
            SKIPS_SLEEPS,         DAMAGED, no other server had it
            LOSES_ON_WAY_TO_PEER, LOST,    fails when it sends to
            LOSES_VISITORS,       LOST,    fails when it receives from
            """)
    void aFaultCountsAgainstItsServerAlone(Manner manner, TravellerOutcome outcome, String reason) {
        addSound(4);
        Server faulty = pond.add(manner);

        pond.pass(200);

        assertThat(pond.everBlamed).containsExactly(faulty.url);
        assertThat(pond.outcomes(faulty)).contains(outcome);
        assertThat(pond.entries.values()).anyMatch(entry -> entry.reason().contains(reason));
    }

    @Test
    void aFaultThatShowsOnlyBetweenTwoServersCountsAgainstNeither() {
        addSound(1);
        pond.add(Manner.LOSES_ON_WAY_TO_PEER);

        pond.pass(200);

        assertThat(allOutcomes()).contains(LOST);
        assertThat(pond.everBlamed).isEmpty();
    }

    @Test
    void eachServerGetsEveryKindOfRouteAtTheInterval() {
        Server first = addSound(4).get(0);

        pond.pass(100);

        assertThat(pond.entries.values().stream().map(entry -> entry.traveller().route()))
                .filteredOn(route -> route.servers().get(0).equals(first.url))
                .hasSize(20)
                .anyMatch(Route::isPair)
                .anyMatch(route -> route.legs().size() == 3)
                .anyMatch(route -> route.legs().get(0).stay().toSeconds() >= 50);
        assertThat(allOutcomes()).containsOnly(RETURNED, OUT);
    }

    @Test
    void aLossIsCorrectedIfTheTravellerComesLate() {
        addSound(2);
        Server slow = pond.add(Manner.LATE);
        pond.pass(60);
        assertThat(pond.outcomes(slow)).contains(LOST);

        slow.manner = SOUND;
        pond.crash(0);
        pond.pass(180);

        assertThat(pond.outcomes(slow)).containsOnly(RETURNED, OUT);
    }

    @Test
    void aRestartedServerLosesWhatItHeldAndIsSentNothingWhileItIsDown() {
        addSound(3);
        Server restarted = pond.add(SOUND);
        pond.pass(60);
        int held = restarted.running.size();

        restarted.running.clear();
        restarted.up = false;
        pond.pass(120);

        assertThat(restarted.postsWhileDown).isZero();
        assertThat(pond.everBlamed).containsExactly(restarted.url);
        assertThat(pond.outcomes(restarted)).filteredOn(LOST::equals).hasSizeBetween(1, held);
    }

    @Test
    void aClassmateWhoReadsATravellersNameCannotPoseAsIt() {
        List<Server> servers = addSound(3);
        for (int i = 0; i < 100; i++) {
            for (Program listed : List.copyOf(servers.get(0).running)) {
                assertThat(pond.arriveHome(new Program(listed.name(), "forged", Kont.DONE), null))
                        .isFalse();
            }
            pond.pass(1);
        }

        assertThat(allOutcomes()).containsOnly(RETURNED, OUT);
    }

    @Test
    void aRestartWithTheClockBehindBlamesNobody() {
        addSound(3);
        pond.pass(60);

        pond.time.stepWallClock(-200 * SECOND);
        pond.crash(20);
        pond.pass(300);

        assertThat(allOutcomes()).contains(LOST);
        assertThat(pond.everBlamed).isEmpty();
    }

    @Test
    void nothingIsSentWhileTheLedgerCannotBeSaved() {
        Server server = addSound(1).get(0);
        pond.diskFull = true;

        pond.pass(20);

        assertThat(server.running).isEmpty();
        assertThat(pond.entries).isEmpty();
    }

    @Test
    void aWrongHomeAddressIsReportedAtTheStartAndBlamesNobody() {
        addSound(3);
        pond.wrongHomeAddress = true;

        pond.pass(4);
        assertThat(pond.travellers.notices(pond.conditions()))
                .singleElement()
                .asString()
                .contains("cannot come home");

        pond.pass(100);
        assertThat(pond.everBlamed).isEmpty();
    }

    @Test
    void aFirewallIsReportedAndBlamesNobody() {
        addSound(3);
        pond.firewalled = true;

        pond.pass(60);
        assertThat(pond.travellers.notices(pond.conditions()))
                .singleElement()
                .asString()
                .contains("firewall");

        pond.firewalled = false;
        pond.pass(100);
        assertThat(pond.travellers.notices(pond.conditions())).isEmpty();
        assertThat(pond.everBlamed).isEmpty();
    }

    @Test
    void serversOnOtherMachinesGetNoTravellerWhoseHomeIsOnLoopback() {
        addSound(2);
        pond.home = ServerUrl.parse("8054");

        pond.pass(20);

        assertThat(pond.entries).isEmpty();
        assertThat(pond.travellers.notices(pond.conditions()))
                .singleElement()
                .asString()
                .contains("(2 of 2)", "public-url");
    }
}
