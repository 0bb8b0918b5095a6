package froggy.server.store;

import static froggy.lang.Forms.hop;
import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static froggy.lang.Nanos.SECOND;
import static froggy.testing.SampleArrivals.from;
import static froggy.testing.SampleArrivals.hopped;
import static froggy.testing.SampleArrivals.keyed;
import static froggy.testing.SampleArrivals.plain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import froggy.lang.Program;
import froggy.server.hop.HopAttempt;
import froggy.server.run.AdminActions;
import froggy.server.run.AdmissionResult;
import froggy.server.run.Arrival;
import froggy.server.run.BulkResult;
import froggy.server.run.stay.Selector;
import froggy.server.run.stay.Sender;
import froggy.server.run.stay.SenderCount;
import froggy.server.run.stay.StandingOrder;
import froggy.server.run.stay.StayCounts;
import froggy.server.run.stay.StayList;
import froggy.server.run.stay.StayState;
import froggy.server.run.stay.StayState.Ending;
import froggy.testing.Outcomes;
import froggy.testing.SampleArrivals;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Bulk cancel, standing orders and the limit for each sender, as they must work in every store. */
public abstract class OrdersContract extends StoreFixture {
    private static final Duration MINUTE = Duration.ofMinutes(1);
    private static final Program TRAVELLER = program("runaway", hop(8055), sleep(1));
    private static final Selector RUNAWAY = Selector.named("runaway");

    private static Program sleeper(String name) {
        return program(name, sleep(9999));
    }

    private BulkResult cancelAll(Selector selector, Duration orderLength) {
        return call(() -> runner.admin().cancelAll(selector, orderLength));
    }

    private List<Long> caught() {
        return runner.admin().standingOrders().stream()
                .map(StandingOrder::caught)
                .toList();
    }

    @Test
    void aNameMatchesExactlyWhateverItHolds() {
        start();
        List<String> names = List.of("", "ada", "Ada", "ada ", "a\0b", "\ud83d", "?", "%", "\ud83d\udc38");
        names.forEach(name -> run(sleeper(name)));

        for (String name : names) {
            assertThat(runner.admin().count(Selector.named(name))).isEqualTo(1);
            assertThat(cancelAll(Selector.named(name), Duration.ZERO))
                    .isEqualTo(new BulkResult(1, 0, 0, 0, Optional.empty(), true));
        }
        assertThat(names(StayList.HISTORY)).containsExactlyInAnyOrderElementsOf(names);
    }

    @Test
    void aSenderIsOneNetworkHoweverItIsSpelled() {
        start();
        admit(from("2001:db8:0:0:0:0:0:1", sleeper("a")));
        admit(from("2001:DB8::ffff:2%eth0", sleeper("b")));
        admit(from("2001:db8:0:1::1", sleeper("a")));
        admit(from("::ffff:192.0.2.7", sleeper("a")));
        Sender network = Sender.parse("[2001:db8::9]").orElseThrow();

        assertThat(runner.store().heldBy(network)).isEqualTo(2);
        assertThat(cancelAll(new Selector("a", network), Duration.ZERO).cancelled())
                .isEqualTo(1);
        assertThat(cancelAll(Selector.from(Sender.of("192.0.2.7")), Duration.ZERO)
                        .cancelled())
                .isEqualTo(1);

        time.pass(SECOND);
        assertThat(runner.store().topSenders(9))
                .containsExactlyInAnyOrder(
                        new SenderCount(network, 1), new SenderCount(Sender.of("2001:db8:0:1::"), 1));
    }

    @Test
    void aSweepOfSeveralBatchesIsDurableAndLeavesTheOthers() throws Exception {
        maxPrograms = 2000;
        start();
        run(sleeper("other"));
        get(CompletableFuture.allOf(IntStream.range(0, 1200)
                .mapToObj(i -> runner.admit(plain(sleeper("runaway"))))
                .toArray(CompletableFuture<?>[]::new)));

        assertThat(cancelAll(RUNAWAY, Duration.ZERO).cancelled()).isEqualTo(1200);

        restart(0);
        assertThat(names(StayList.RUNNING)).containsExactly("other");
    }

    @Test
    void theStrandedAreDiscardedAndOneInMidSendIsCaughtAtItsNextTry() {
        start();
        long stranded = run(TRAVELLER);
        sendNext().complete(Outcomes.FORBIDDEN);
        untilState(stranded, StayState.Stranded.class);
        long sending = run(TRAVELLER);
        HopAttempt attempt = nextAttempt();
        get(attempt.claim());

        BulkResult result = cancelAll(RUNAWAY, MINUTE);
        assertThat(result).isEqualTo(new BulkResult(0, 1, 1, 0, result.order(), true));
        attempt.complete(Outcomes.DOWN);
        untilFailures(sending, 1);
        time.pass(SECOND);

        assertThat(untilState(sending, StayState.Ended.class).how()).isEqualTo(Ending.CANCELLED);
        assertThat(untilState(stranded, StayState.Ended.class).how()).isEqualTo(Ending.DISCARDED);
        assertThat(courier.attempts).isEmpty();
    }

    @Test
    void oneInMidSendIsCaughtIfThatTryStrandsIt() {
        start();
        long id = run(TRAVELLER);
        HopAttempt attempt = sendNext();
        cancelAll(RUNAWAY, MINUTE);

        attempt.complete(Outcomes.FORBIDDEN);

        assertThat(untilState(id, StayState.Ended.class).how()).isEqualTo(Ending.DISCARDED);
    }

    @Test
    void oneInMidSendIsCaughtIfItsServerIsLost() throws Exception {
        start();
        long id = run(TRAVELLER);
        get(nextAttempt().claim());
        cancelAll(RUNAWAY, MINUTE);

        restart(25 * SECOND);

        assertThat(untilState(id, StayState.Ended.class).how()).isEqualTo(Ending.CANCELLED);
        assertThat(courier.attempts).isEmpty();
    }

    @Test
    void aCaughtArrivalNeedsNoRoomAndKeepsItsReceipt() throws Exception {
        maxPrograms = 1;
        maxProgramsPerSender = OptionalInt.of(1);
        start();
        run(sleeper("other"));
        cancelAll(RUNAWAY, MINUTE);
        Arrival hop = hopped(TRAVELLER, UUID.randomUUID(), 3);

        long id = ((AdmissionResult.Started) admit(hop)).id();

        assertThat(state(id))
                .isEqualTo(new StayState.Ended(
                        runner.now(), Ending.CANCELLED, "caught by a standing order against its name"));
        assertThat(admit(hop)).isEqualTo(new AdmissionResult.Repeated(id));
        restart(MINUTE.toNanos() / 2);
        assertThat(caught()).containsExactly(1L);
        run(TRAVELLER);
        assertThat(caught()).containsExactly(2L);
        assertThat(runner.store().counts()).isEqualTo(new StayCounts(1, 0, 0, 2));

        restart(MINUTE.toNanos() / 2);
        assertThat(caught()).isEmpty();
        assertThat(admit(hop)).isEqualTo(new AdmissionResult.Repeated(id));
        assertThat(admit(plain(TRAVELLER))).isInstanceOf(AdmissionResult.SenderFull.class);
    }

    @Test
    void anArrivalThatIsStoredAfterTheSweepIsCaught() {
        start();
        CompletableFuture<AdmissionResult> unwritten = runner.admit(plain(sleeper("runaway")));
        runner.store().orders().place(new StandingOrder(1, RUNAWAY, runner.now() + SECOND, 0));
        assertThat(runner.admin().count(RUNAWAY)).isZero();

        long id = ((AdmissionResult.Started) get(unwritten)).id();

        assertThat(untilState(id, StayState.Ended.class).how()).isEqualTo(Ending.CANCELLED);
        assertThat(caught()).containsExactly(1L);
    }

    @Test
    void ordersAreRenewedBoundedAndLifted() throws Exception {
        start();
        long id = cancelAll(RUNAWAY, MINUTE).order().orElseThrow().id();
        run(TRAVELLER);
        run(sleeper("kept"));
        for (int i = 1; i < StandingOrder.MAX_COUNT; i++) {
            runner.store().orders().place(new StandingOrder(i, Selector.named("n" + i), runner.now() + SECOND, 0));
        }

        assertThatThrownBy(() -> cancelAll(Selector.named("kept"), MINUTE))
                .hasCauseInstanceOf(AdminActions.TooManyOrdersException.class);
        StandingOrder renewed = new StandingOrder(id, RUNAWAY, runner.now() + 5 * SECOND, 1);
        assertThat(cancelAll(RUNAWAY, Duration.ofSeconds(5)).order()).contains(renewed);
        time.pass(SECOND);
        assertThat(cancelAll(Selector.named("new"), MINUTE).order()).isPresent();
        assertThat(call(() -> runner.admin().lift(id))).contains(new AdminActions.Lifted(renewed, true));
        assertThat(runner.admin().lift(id)).isEmpty();

        restart(0);
        run(sleeper("runaway"));
        assertThat(names(StayList.RUNNING)).containsExactly("runaway", "kept");
        assertThat(runner.store().orders().read()).hasSize(1);
    }

    @Test
    void aSenderIsLimitedByWhatItHoldsButMayRepeatItself() throws Exception {
        maxProgramsPerSender = OptionalInt.of(2);
        start();
        Arrival keyed = keyed(sleeper("first"), "key");
        Arrival hop = hopped(sleeper("second"), UUID.randomUUID(), 1);
        List<CompletableFuture<AdmissionResult>> together = Stream.of(keyed, hop, plain(sleeper("third")))
                .map(runner::admit)
                .toList();
        AdmissionResult refusal = new AdmissionResult.SenderFull(
                "This server holds its limit of 2 programs from 127.0.0.1 (max-programs-per-sender)");
        assertThat(get(together.get(2))).isEqualTo(refusal);
        get(together.get(1));

        restart(0);
        assertThat(admit(plain(sleeper("third")))).isEqualTo(refusal);
        assertThat(admit(keyed)).isInstanceOf(AdmissionResult.Repeated.class);
        assertThat(admit(hop)).isInstanceOf(AdmissionResult.Repeated.class);
        assertThat(admit(from("192.0.2.7", sleeper("classmate")))).isInstanceOf(AdmissionResult.Started.class);
        cancelAll(Selector.named("first"), Duration.ZERO);
        run(sleeper("third"));
        assertThat(admit(plain(sleeper("fourth")))).isEqualTo(refusal);
    }

    @Test
    void aGotoToThisServerTakesThePlaceThatItFrees() {
        maxProgramsPerSender = OptionalInt.of(1);
        start();
        run(TRAVELLER);
        HopAttempt attempt = sendNext();

        assertThat(admit(new Arrival(attempt.program(), SampleArrivals.LOCAL, attempt.hop(), null)))
                .isInstanceOf(AdmissionResult.Started.class);
    }
}
