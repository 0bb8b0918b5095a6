package froggy.server.run.time;

import static org.assertj.core.api.Assertions.assertThat;

import froggy.lang.Nanos;
import froggy.testing.FakeTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AlarmsTest {
    private record Due(long due, long id) implements Alarms.Alarm {}

    private final FakeTime time = new FakeTime();
    private final Clock clock = time.newClock();

    @Test
    void ringsEachAlarmOnceAtItsTimeWithOneTaskForAll() {
        List<Due> rung = new ArrayList<>();
        Alarms<Due> alarms = new Alarms<>(clock, time, alarm -> rung.add(new Due(clock.now(), alarm.id())));
        List<Due> expected = new ArrayList<>();
        Random random = new Random(1);
        for (int id = 0; id < 5000; id++) {
            Due alarm = new Due(clock.now() + random.nextInt(10), id);
            alarms.add(alarm);
            if (id % 3 == 0) {
                alarms.remove(alarm);
            } else {
                expected.add(alarm);
            }
        }
        alarms.add(new Due(Nanos.NEVER, -1));
        assertThat(time.taskCount()).isEqualTo(1);

        time.pass(Nanos.DAY);

        expected.sort((a, b) -> Long.compare(a.due(), b.due()));
        assertThat(rung).isEqualTo(expected);
        assertThat(time.taskCount()).isZero();
    }

    @Test
    void letsOtherWorkInBetweenACrowd() {
        List<String> events = new ArrayList<>();
        Alarms<Due> alarms = new Alarms<>(clock, time, alarm -> events.add("alarm"));
        for (int id = 0; id < 1000; id++) {
            alarms.add(new Due(clock.now(), id));
        }
        time.execute(() -> events.add("other"));

        time.settle();

        assertThat(events).hasSize(1001).endsWith("alarm");
    }
}
