package froggy.course.teams;

import froggy.client.ServerUrl;
import froggy.course.grading.Gradebook;
import froggy.course.grading.Gradebook.Column;
import froggy.course.grading.Mark;
import froggy.course.roster.Roster;
import froggy.course.watch.web.TimeRange;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** Works out the marks of gradebook.csv: a check's score, uptime, the share of travellers returned, and their total. */
public record ServerGradebook(Map<ServerUrl, Standing> standings, GradeWeights weights, TimeRange range) {
    private static final int SHARE_DECIMALS = 4;
    private static final int TOTAL_DECIMALS = 2;

    /**
     * What is known of one server.
     *
     * @param checks of any time, newest first
     * @param uptime in the range, or empty if it was not watched then
     * @param returned travellers in the range
     * @param faults travellers in the range that count against it
     */
    public record Standing(List<PastCheck> checks, Optional<BigDecimal> uptime, long returned, long faults) {}

    /** {@code checkPoints} is the full score of a check. */
    public Gradebook of(Roster roster, BigDecimal checkPoints) {
        return new Gradebook(
                roster,
                List.of(
                        column("check" + outOf(checkPoints), this::check),
                        column("uptime", this::uptime),
                        column("travellers returned", this::travellers),
                        new Column("total" + outOf(weights.sum()), Optional.of(weights.sum()), marks(this::total))));
    }

    private Column column(String title, Function<Standing, Mark> mark) {
        return new Column(title, Optional.empty(), marks(mark));
    }

    private Function<ServerUrl, Mark> marks(Function<Standing, Mark> mark) {
        return server -> mark.apply(Objects.requireNonNull(standings.get(server)));
    }

    private static String outOf(BigDecimal points) {
        return " (out of " + points.stripTrailingZeros().toPlainString() + ")";
    }

    /** The last check by the end of the range, so that later ones do not change a grade; or else the first after it. */
    private Optional<PastCheck> checkThatCounts(Standing standing) {
        return standing.checks().stream()
                .filter(check -> !isLate(check))
                .findFirst()
                .or(() -> standing.checks().stream().reduce((newer, older) -> older));
    }

    private Mark check(Standing standing) {
        Optional<PastCheck> counted = checkThatCounts(standing);
        if (counted.isEmpty()) {
            return Mark.none("The server was never checked");
        }
        PastCheck check = counted.get();
        Mark mark = isLate(check)
                ? check.summary().mark().withNote("The check is from " + time(check) + ", after the range")
                : check.summary().mark();
        // Says what the instructor would otherwise have to look up: a score that was passed over.
        return standing.checks().stream()
                .filter(other -> other.summary().score().isPresent())
                .findFirst()
                .filter(newest ->
                        !newest.summary().score().equals(check.summary().score()))
                .map(newest -> mark.withNote("The check of " + time(newest) + " scored "
                        + newest.summary().scoreInWords()))
                .orElse(mark);
    }

    private String time(PastCheck check) {
        return range.readable(check.at());
    }

    private boolean isLate(PastCheck check) {
        return range.to().filter(check.at()::isAfter).isPresent();
    }

    private Mark uptime(Standing standing) {
        Mark mark =
                standing.uptime().map(Mark::of).orElseGet(() -> Mark.none("The server was not watched in the range"));
        return range.notices().isEmpty() ? mark : mark.withNote(String.join(". ", range.notices()));
    }

    private Mark travellers(Standing standing) {
        long ended = standing.returned() + standing.faults();
        if (ended == 0) {
            return Mark.none(
                    hasTravellers()
                            ? "No traveller's trip to the server ended in the range"
                            : "The class had no travellers in the range");
        }
        Mark share = Mark.of(BigDecimal.valueOf(standing.returned())
                .divide(BigDecimal.valueOf(ended), SHARE_DECIMALS, RoundingMode.DOWN));
        return standing.faults() == 0
                ? share
                : share.withNote("It lost, doubled or damaged " + standing.faults() + " of " + ended + " travellers");
    }

    private boolean hasTravellers() {
        return standings.values().stream().anyMatch(standing -> standing.returned() + standing.faults() > 0);
    }

    /** Empty if any part that has points is unknown. If nobody had travellers, the other parts share their points. */
    private Mark total(Standing standing) {
        boolean neverUp = standing.uptime().filter(share -> share.signum() == 0).isPresent();
        List<Optional<BigDecimal>> shares = List.of(
                checkThatCounts(standing).flatMap(check -> check.summary().share()),
                standing.uptime(),
                travellers(standing).number().or(() -> neverUp ? Optional.of(BigDecimal.ZERO) : Optional.empty()));
        GradeWeights used =
                hasTravellers() ? weights : new GradeWeights(weights.check(), weights.uptime(), BigDecimal.ZERO);
        BigDecimal earned = BigDecimal.ZERO;
        for (int part = 0; part < shares.size(); part++) {
            BigDecimal points = used.points().get(part);
            if (shares.get(part).isEmpty() && points.signum() > 0) {
                return Mark.none("So there is no total");
            }
            earned = earned.add(points.multiply(shares.get(part).orElse(BigDecimal.ZERO)));
        }
        if (used.sum().signum() == 0) {
            return Mark.none("So there is no total");
        }
        Mark total = Mark.of(earned.multiply(weights.sum())
                .divide(used.sum(), MathContext.DECIMAL64)
                .setScale(TOTAL_DECIMALS, RoundingMode.HALF_UP));
        return used.sum().compareTo(weights.sum()) == 0 ? total : total.withNote("The other parts share their points");
    }
}
