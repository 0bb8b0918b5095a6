package froggy.server.status;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summarizingLong;

import froggy.lang.Nanos;
import froggy.server.run.stay.Stay;
import froggy.server.run.stay.StayList;
import froggy.server.run.stay.StayQuery;
import froggy.server.run.stay.StayState;
import froggy.server.run.stay.StayState.Ending;
import froggy.server.store.Store;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Finds a name that is passing through unusually fast. It samples the newest part of the history, so arrivals pay
 * nothing for it, and does so at most once a second. Thread-safe.
 */
public final class BusyNameFinder {

    public record BusyName(String name, long perSecond) {}

    private record Visit(String name, long arrival, boolean wasStopped) {
        static Visit of(Stay stay) {
            boolean wasStopped = stay.state() instanceof StayState.Ended ended
                    && (ended.how() == Ending.CANCELLED || ended.how() == Ending.DISCARDED);
            return new Visit(stay.program().name(), stay.arrival(), wasStopped);
        }
    }

    private static final int SAMPLE_SIZE = 60;
    private static final int MIN_VISITS = 15;
    private static final long WINDOW = 3 * Nanos.SECOND;

    private final AtomicLong nextSample = new AtomicLong();
    private volatile Optional<BusyName> latest = Optional.empty();

    public Optional<BusyName> find(Store store, long now) {
        long next = nextSample.get();
        if (now >= next && nextSample.compareAndSet(next, now + Nanos.SECOND)) {
            StayQuery newest = new StayQuery(StayList.HISTORY, "", StayQuery.START, SAMPLE_SIZE);
            latest = busiest(store.page(newest, Visit::of).items(), now);
        }
        return latest;
    }

    private static Optional<BusyName> busiest(List<Visit> sample, long now) {
        Map<String, LongSummaryStatistics> arrivalsByName = sample.stream()
                .filter(visit -> !visit.wasStopped() && now - visit.arrival() <= WINDOW)
                .collect(groupingBy(Visit::name, summarizingLong(Visit::arrival)));
        return arrivalsByName.entrySet().stream()
                .filter(entry -> entry.getValue().getCount() >= MIN_VISITS)
                .map(entry -> new BusyName(entry.getKey(), perSecond(entry.getValue(), now)))
                .max(Comparator.comparingLong(BusyName::perSecond));
    }

    private static long perSecond(LongSummaryStatistics arrivals, long now) {
        return arrivals.getCount() * Nanos.SECOND / Math.max(Nanos.MILLISECOND, now - arrivals.getMin());
    }
}
