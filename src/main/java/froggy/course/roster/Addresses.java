package froggy.course.roster;

import froggy.client.ServerUrl;
import froggy.syntax.Hosts;
import froggy.syntax.Printable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the addresses and ports in a roster's cells. It looks up no name. */
final class Addresses {
    private static final int MAX_PORT = 65535;
    private static final int MAX_LENGTH = 2000;

    /** A whole number as a spreadsheet may format it: 8054, 8054.0, 8,054 or 8 054,00. */
    private static final Pattern WHOLE_NUMBER = Pattern.compile("(\\d{1,5}|\\d{1,2}[,.' ]\\d{3})([.,]0{1,2})?");

    private static final Pattern ADDRESS_WITH_PORT = Pattern.compile("\\d+|[^/]*(//[^/]*)?:\\d+(/.*)?");

    /** What people, spreadsheets and scripts write for "nothing", alone or where a host belongs. */
    private static final Pattern PLACEHOLDER =
            Pattern.compile("(?i)[\\p{P}\\p{S} ]*+|0(\\.0+)?|#[a-z/0]+[!?]?|\\\\N|(https?://)?[(<\\[]?"
                    + "(n ?[/.] ?a|na|nan|nat|null|nil|none|nothing|undefined|unknown|empty|blank|missing|false|no|x+"
                    + "|t\\.?b\\.?[acd]|to ?do|pending|later|soon|idk|not (yet|applicable|available)|no server|dropped"
                    + "|withdrawn)[.!)>\\]]*(:\\w*)?/?|host(name)?:port");

    /** Where students keep their code. */
    private static final Pattern CODE_HOST = Pattern.compile("(?i)(.*\\.)?(github|gitlab|bitbucket)\\..*");

    private Addresses() {}

    /** Whether the cell is empty, or says that there is nothing. */
    static boolean isPlaceholder(String cell) {
        return PLACEHOLDER.matcher(cell).matches() && Hosts.address(cell).isEmpty();
    }

    static boolean isNumber(String cell) {
        return WHOLE_NUMBER.matcher(cell).matches();
    }

    /** Whether the cell could be nothing but a server's address: it has a port or a scheme, or is an IP address. */
    static boolean isClearlyAddress(String cell) {
        if (cell.length() > MAX_LENGTH || isPlaceholder(cell) || !(cell.contains(":") || cell.contains("."))) {
            return false;
        }
        try {
            String host = ServerUrl.parse(cell).host();
            return !CODE_HOST.matcher(host).matches()
                    && (cell.contains(":") || Hosts.address(host).isPresent());
        } catch (IllegalArgumentException notAnAddress) {
            return false;
        }
    }

    /**
     * Reads a cell that may hold a URL, a host, or a port on this machine.
     *
     * @param port the cell of the port's column, which may be empty
     * @throws IllegalArgumentException saying why there is no server
     */
    static ServerUrl server(String cell, String port) {
        requireSomething(cell);
        return withPort(isNumber(cell) ? String.valueOf(port(cell)) : cell, port);
    }

    /** Like {@link #server}, but a number is a mistake, and an IPv6 address needs no brackets. */
    static ServerUrl host(String cell, String port) {
        requireSomething(cell);
        if (isNumber(cell)) {
            throw new IllegalArgumentException("expected a host but found " + Printable.quote(cell));
        }
        boolean bareIpv6 = cell.contains(":") && !cell.startsWith("[") && Hosts.isPlain(cell);
        return withPort(bareIpv6 ? "[" + cell + "]" : cell, port);
    }

    private static void requireSomething(String cell) {
        if (cell.isEmpty()) {
            throw new IllegalArgumentException("no address is given");
        }
        if (cell.length() > MAX_LENGTH) {
            throw new IllegalArgumentException("the address is over " + MAX_LENGTH + " characters long");
        }
        if (isPlaceholder(cell)) {
            throw new IllegalArgumentException(Printable.quote(cell) + " stands in place of an address");
        }
        // The reason is public, so it does not quote an email address or a password.
        if (cell.matches("(\\w+://)?[^/]*@.*")) {
            throw new IllegalArgumentException("expected a server's address but found one with an @ in it");
        }
    }

    private static ServerUrl withPort(String address, String portCell) {
        ServerUrl url = ServerUrl.parse(address);
        boolean hasPort = ADDRESS_WITH_PORT.matcher(address).matches();
        if (portCell.isEmpty() || (hasPort && isPlaceholder(portCell))) {
            return url;
        }
        int port = port(portCell);
        if (hasPort && port != url.port()) {
            throw new IllegalArgumentException(Printable.quote(address) + " does not agree with the port " + port);
        }
        return new ServerUrl(url.secure(), url.host(), port, url.path());
    }

    private static int port(String cell) {
        Matcher number = WHOLE_NUMBER.matcher(cell);
        int port = number.matches() ? Integer.parseInt(number.group(1).replaceAll("\\D", "")) : 0;
        if (port < 1 || port > MAX_PORT) {
            throw new IllegalArgumentException(
                    "expected a port from 1 to " + MAX_PORT + " but found " + Printable.quote(cell));
        }
        return port;
    }
}
