package froggy.course.travel;

import froggy.client.ServerUrl;
import froggy.course.travel.TravellerEvent.Kind;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the times when the class may have been unable to reach this server. A firewall can cause that while every
 * poll still succeeds, so the only sign is that travellers from different servers all stay away.
 */
final class Outages {
    /** How long a traveller's hops may add to its sleeps before it counts as having stayed away. */
    private static final Duration SLACK = Duration.ofSeconds(5);

    /** A server whose travellers stay away this often while others come home says nothing about the network. */
    private static final int LONE_MISSES_OF_UNRELIABLE = 2;

    /** The end of one leg. */
    private record Return(Instant due, ServerUrl from, boolean came) {}

    private record Span(Instant from, Instant to) {}

    /** The travellers that stayed away between two that came home. */
    private record Gap(Span span, List<ServerUrl> missed) {
        boolean hasSeveralServers() {
            return Set.copyOf(missed).size() > 1;
        }
    }

    private final List<Span> spans = new ArrayList<>();

    /** For each server on another machine, the first and last due times of the travellers that came home from it. */
    private final Map<ServerUrl, Span> remoteReturns = new HashMap<>();

    Outages(Collection<Traveller> travellers, Instant now) {
        List<Return> returns = new ArrayList<>();
        travellers.forEach(traveller -> addReturns(traveller, now, returns));
        returns.sort(Comparator.comparing(Return::due));
        Map<ServerUrl, Span> haveReturned = new HashMap<>();
        returns.stream()
                .filter(Return::came)
                .forEach(one -> haveReturned.merge(
                        one.from(),
                        new Span(one.due(), one.due()),
                        (first, next) -> new Span(first.from(), next.to())));
        remoteReturns.putAll(haveReturned);
        remoteReturns.keySet().removeIf(server -> Route.isLoopback(server.host()));
        returns.removeIf(one -> !haveReturned.containsKey(one.from()));
        findSpans(gaps(returns, now));
    }

    private static void addReturns(Traveller traveller, Instant now, List<Return> returns) {
        for (int i = 0; i <= traveller.leg(); i++) {
            int leg = i;
            Route.Leg route = traveller.route().legs().get(leg);
            Instant limit = traveller.due(leg).plus(SLACK);
            boolean came = traveller
                    .first(Kind.RETURNED, leg)
                    .or(() -> traveller.first(Kind.DAMAGED, leg))
                    .filter(arrival -> arrival.time().isBefore(limit))
                    .isPresent();
            // A pair's traveller may never have reached the server that was to send it home.
            boolean missed = now.isAfter(limit)
                    && route.servers().size() == 1
                    && traveller.first(Kind.WITHDRAWN, leg).isEmpty();
            if (came || missed) {
                returns.add(new Return(traveller.due(leg), route.last(), came));
            }
        }
    }

    private static List<Gap> gaps(List<Return> returns, Instant now) {
        List<Gap> gaps = new ArrayList<>();
        List<ServerUrl> missed = new ArrayList<>();
        Instant lastReturn = Instant.EPOCH;
        for (Return one : returns) {
            if (one.came()) {
                gaps.add(new Gap(new Span(lastReturn, one.due()), List.copyOf(missed)));
                missed.clear();
                lastReturn = one.due();
            } else {
                missed.add(one.from());
            }
        }
        gaps.add(new Gap(new Span(lastReturn, now), missed));
        gaps.removeIf(gap -> gap.missed().isEmpty());
        return gaps;
    }

    private void findSpans(List<Gap> gaps) {
        Map<ServerUrl, Integer> loneMisses = new HashMap<>();
        gaps.stream()
                .filter(gap -> !gap.hasSeveralServers())
                .forEach(gap -> loneMisses.merge(gap.missed().get(0), 1, Integer::sum));
        for (Gap gap : gaps) {
            if (gap.hasSeveralServers()
                    && gap.missed().stream()
                            .anyMatch(server -> loneMisses.getOrDefault(server, 0) < LONE_MISSES_OF_UNRELIABLE)) {
                spans.add(
                        new Span(gap.span().from().minus(SLACK), gap.span().to().plus(SLACK)));
            }
        }
    }

    /** Why this traveller's loss may be the network's. */
    Optional<String> excuse(Traveller traveller) {
        if (traveller.outcome() != TravellerOutcome.LOST) {
            return Optional.empty();
        }
        Instant due = traveller.due(traveller.leg());
        ServerUrl last = traveller.currentLeg().last();
        if (spans.stream().anyMatch(span -> due.isAfter(span.from()) && due.isBefore(span.to()))) {
            return Optional.of(
                    "other servers' travellers stayed away at that time too, so the network may have failed");
        }
        boolean reachedBefore =
                remoteReturns.values().stream().anyMatch(span -> span.from().isBefore(due));
        boolean reachedSince = remoteReturns.entrySet().stream()
                .anyMatch(other ->
                        !other.getKey().equals(last) && other.getValue().to().isAfter(due));
        return (reachedBefore && reachedSince) || Route.isLoopback(last.host())
                ? Optional.empty()
                : Optional.of("no other traveller shows that the class could reach this server at that time");
    }
}
