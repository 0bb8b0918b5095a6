package froggy.course.grading;

import froggy.client.ServerUrl;
import froggy.course.roster.Roster;
import froggy.syntax.Hosts;
import java.net.InetAddress;
import java.util.List;

/** A server, under a name that tells it apart from the others in its roster. */
record RingMember(String name, ServerUrl url) {

    static RingMember of(Roster roster, ServerUrl url) {
        List<String> owners = roster.entries().stream()
                .filter(entry -> entry.server().equals(url))
                .map(Roster.Entry::name)
                .distinct()
                .toList();
        boolean ambiguous = roster.entries().stream()
                .anyMatch(entry ->
                        owners.contains(entry.name()) && !entry.server().equals(url));
        return new RingMember(String.join(" & ", owners) + (ambiguous ? " (" + url + ")" : ""), url);
    }

    /** A goto is plain HTTP to /run.html, and on another machine a loopback address means that machine. */
    boolean canSendTo(RingMember other) {
        return !other.url.secure()
                && other.url.path().equals("/")
                && (isLoopback(url.host()) || !isLoopback(other.url.host()));
    }

    static boolean isLoopback(String host) {
        return Hosts.address(host).map(InetAddress::isLoopbackAddress).orElse(host.equals("localhost"));
    }
}
