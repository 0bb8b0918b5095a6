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
        findSpans(runsOfMisses(returns));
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

    /** The groups of travellers that stayed away one after another. */
    private static List<List<Return>> runsOfMisses(List<Return> returns) {
        List<List<Return>> runs = new ArrayList<>();
        boolean inRun = false;
        for (Return one : returns) {
            if (!one.came() && !inRun) {
                runs.add(new ArrayList<>());
            }
            inRun = !one.came();
            if (inRun) {
                runs.get(runs.size() - 1).add(one);
            }
        }
        return runs;
    }

    private void findSpans(List<List<Return>> runs) {
        Map<ServerUrl, Integer> loneMisses = new HashMap<>();
        runs.stream()
                .filter(run -> !hasSeveralServers(run))
                .forEach(run -> loneMisses.merge(run.get(0).from(), 1, Integer::sum));
        for (List<Return> run : runs) {
            if (hasSeveralServers(run)
                    && run.stream()
                            .anyMatch(one -> loneMisses.getOrDefault(one.from(), 0) < LONE_MISSES_OF_UNRELIABLE)) {
                spans.add(new Span(
                        run.get(0).due().minus(SLACK),
                        run.get(run.size() - 1).due().plus(SLACK)));
            }
        }
    }

    private static boolean hasSeveralServers(List<Return> run) {
        return run.stream().map(Return::from).distinct().count() > 1;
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
