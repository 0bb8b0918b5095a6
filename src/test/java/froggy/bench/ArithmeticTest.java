package froggy.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ArithmeticTest {

    @Test
    void theMedianIsTheMiddle() {
        assertThat(Sample.of(9.0, 1.0, 2.0).median()).isEqualTo(2);
        assertThat(Sample.of(9.0, 1.0, 2.0, 4.0).median()).isEqualTo(3);
    }

    @Test
    void aPercentileIsAValueThatWasSeen() {
        Sample sample = new Sample(
                IntStream.rangeClosed(1, 150).mapToObj(i -> 151.0 - i).toList());
        assertThat(sample.percentile(99)).isEqualTo(149);
        assertThat(sample.min()).isEqualTo(1);
        assertThat(sample.max()).isEqualTo(150);
    }

    @Test
    void ratiosPairTheReadingsOfARound() {
        assertThat(Sample.of(8.0, 3.0).over(Sample.of(2.0, 6.0))).isEqualTo(Sample.of(4.0, 0.5));
    }

    @Test
    void aRowShowsTheMedianTheRangeAndTheTarget() {
        BenchReport report = new BenchReport();
        report.section("a").add("Rate", Sample.of(900.0, 12_345.6, 20_000.0), Unit.PER_SECOND, Target.atLeast(1000));
        report.section("b").add("Time", 0.012345, Unit.MILLISECONDS, Target.under(0.01));
        assertThat(report.markdown().lines().skip(2))
                .containsExactly(
                        "| a | Rate | 12,346/s (900 to 20,000) | at least 1,000/s |",
                        "| b | Time | 12.3 ms | under 10 ms |");
    }

    @Test
    void aWrongCountFailsTheScenario() {
        assertThatThrownBy(() -> new BenchReport().section("a").addCount("Programs listed", 999, 1000))
                .hasMessage("Programs listed: expected 1,000, found 999");
    }

    @Test
    void sleepersAreOfOneSize() {
        assertThat(Programs.sleeper("frog-", 0)).hasSize(250);
        assertThat(Programs.sleeper("frog-", 5_000_000)).hasSize(250);
    }
}
