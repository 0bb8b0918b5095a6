package froggy.course.travel;

import jakarta.json.bind.annotation.JsonbPropertyOrder;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;

/** One server's travellers. The faults are only those that count against it. */
@JsonbPropertyOrder({"returned", "lost", "doubled", "damaged", "out"})
public record TravellerCounts(long returned, long lost, long doubled, long damaged, long out) {
    public static final TravellerCounts NONE = new TravellerCounts(0, 0, 0, 0, 0);

    private static final int DECIMALS = 4;

    public long faults() {
        return lost + doubled + damaged;
    }

    /** The share of those that have ended that returned, rounded down so that 1 means all. Empty if none has. */
    public Optional<BigDecimal> share() {
        long ended = returned + faults();
        return ended == 0
                ? Optional.empty()
                : Optional.of(BigDecimal.valueOf(returned)
                        .divide(BigDecimal.valueOf(ended), DECIMALS, RoundingMode.DOWN)
                        .stripTrailingZeros());
    }
}
