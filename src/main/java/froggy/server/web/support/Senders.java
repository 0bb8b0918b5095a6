package froggy.server.web.support;

import froggy.server.config.MachineName;
import froggy.server.config.Settings;
import froggy.server.hop.AddressPolicy;
import froggy.server.hop.http.HopHeaders;
import froggy.server.run.stay.Origin;
import froggy.server.run.stay.Reach;
import froggy.syntax.Hosts;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.Optional;

/** What a request says about where it came from. */
public final class Senders {
    private static final Optional<String> MACHINE_NAME = MachineName.read();

    private Senders() {}

    public static Origin origin(HttpServletRequest request, Settings settings) {
        Reach reach = reachOf(request.getRemoteAddr()).atMost(HopHeaders.reach(request::getHeader));
        // Anyone can send these headers, so they only ever take rights away.
        for (String forwarded : Collections.list(request.getHeaders("X-Forwarded-For"))) {
            for (String address : forwarded.split(",", -1)) {
                reach = reach.atMost(reachOf(address.strip()));
            }
        }
        ServerNames names = new ServerNames(MACHINE_NAME, settings.publicUrl());
        if (names.isBrowserUnderUnknownName(request.getServerName(), request::getHeader)) {
            reach = Reach.PUBLIC;
        }
        return new Origin(reach, request.getRemoteAddr(), home(request, settings));
    }

    private static Reach reachOf(String address) {
        int zone = address.indexOf('%');
        return Hosts.address(zone < 0 ? address : address.substring(0, zone))
                .map(AddressPolicy::reachOfSender)
                .orElse(Reach.PUBLIC);
    }

    /** This application's URL as the sender knows it, ending in a slash. */
    public static String home(HttpServletRequest request, Settings settings) {
        return settings.publicUrl().orElseGet(() -> {
            String host = Hosts.isPlain(request.getServerName()) ? request.getServerName() : "localhost";
            return request.getScheme() + "://" + host + ":" + request.getServerPort()
                    + request.getServletContext().getContextPath() + "/";
        });
    }
}
