package froggy.course.travel;

import froggy.client.ServerUrl;
import froggy.syntax.Hosts;
import java.net.InetAddress;
import java.time.Duration;
import java.util.List;

/** Where a traveller goes. Each leg starts at home, visits one server or two, and ends at home. */
public record Route(List<Leg> legs) {

    /** The traveller sleeps for {@code stay} on each of the servers. */
    public record Leg(List<ServerUrl> servers, Duration stay) {
        public Duration length() {
            return stay.multipliedBy(servers.size());
        }

        public ServerUrl first() {
            return servers.get(0);
        }

        public ServerUrl last() {
            return servers.get(servers.size() - 1);
        }
    }

    /** One leg, in which each server sends the traveller on to the next. */
    public static Route through(List<ServerUrl> servers, Duration stay) {
        return new Route(List.of(new Leg(servers, stay)));
    }

    /** A leg for each server. */
    static Route tour(List<ServerUrl> servers, Duration stay) {
        return new Route(
                servers.stream().map(server -> new Leg(List.of(server), stay)).toList());
    }

    /** The servers of the first {@code count} legs. */
    public List<ServerUrl> serversOfLegs(int count) {
        return legs.stream().limit(count).flatMap(leg -> leg.servers().stream()).toList();
    }

    public List<ServerUrl> servers() {
        return serversOfLegs(legs.size());
    }

    boolean isPair() {
        return legs.size() == 1 && legs.get(0).servers().size() == 2;
    }

    /** A goto is plain HTTP to /run.html, and on another machine a loopback address means that machine. */
    public static boolean canSend(ServerUrl from, ServerUrl to) {
        return !to.secure() && to.path().equals("/") && (isLoopback(from.host()) || !isLoopback(to.host()));
    }

    public static boolean isLoopback(String host) {
        return Hosts.address(host).map(InetAddress::isLoopbackAddress).orElse(host.equals("localhost"));
    }
}
