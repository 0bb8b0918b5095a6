package froggy.course.roster;

import de.siegmar.fastcsv.reader.CsvRecord;
import froggy.client.ServerUrl;
import froggy.syntax.Hosts;
import froggy.syntax.Printable;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A roster's header, and what the cells below it mean. */
record RosterColumns(List<String> titles) {
    private static final List<String> USED = List.of("name", "server", "host", "port");
    private static final int MAX_NAME_LENGTH = 200;
    private static final int MAX_PORT = 65535;

    /** Includes line breaks, and the no-break and zero-width spaces that come with pasted text. */
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Zs}\\u200b]+");

    /** A whole number as a spreadsheet may format it: 8054, 8054.0, 8,054 or 8 054,00. */
    private static final Pattern WHOLE_NUMBER = Pattern.compile("(\\d{1,5}|\\d{1,2}[,.' ]\\d{3})([.,]0{1,2})?");

    private static final Pattern ADDRESS_WITH_PORT = Pattern.compile("\\d+|[^/]*(//[^/]*)?:\\d+(/.*)?");

    /** Empty if the row is not a header. */
    static Optional<RosterColumns> ofHeader(CsvRecord row) throws RosterException {
        List<String> titles = titles(row);
        if (!titles.contains("name") || !(titles.contains("server") || titles.contains("host"))) {
            return Optional.empty();
        }
        for (String title : USED) {
            if (titles.indexOf(title) != titles.lastIndexOf(title)) {
                throw new RosterException("line " + row.getStartingLineNumber() + ": two columns are called " + title);
            }
        }
        return Optional.of(new RosterColumns(titles));
    }

    private static List<String> titles(CsvRecord row) {
        return row.getFields().stream()
                .map(field -> tidy(field).toLowerCase(Locale.ROOT))
                .toList();
    }

    /**
     * Empty for a row that has nothing in the columns that count, or that repeats the header.
     *
     * @throws IllegalArgumentException if the row is bad
     */
    Optional<Roster.Entry> entry(CsvRecord row) {
        if (USED.stream().allMatch(title -> cell(row, title).isEmpty()) || titles.equals(titles(row))) {
            return Optional.empty();
        }
        String name = cell(row, "name");
        if (name.isEmpty()) {
            throw new IllegalArgumentException("the name is missing");
        }
        if (name.length() > MAX_NAME_LENGTH) {
            throw new IllegalArgumentException("the name is over " + MAX_NAME_LENGTH + " characters long");
        }
        return Optional.of(new Roster.Entry(Printable.escape(name), server(row)));
    }

    boolean overflows(CsvRecord row) {
        return row.getFields().stream()
                .skip(titles.size())
                .anyMatch(field -> !tidy(field).isEmpty());
    }

    private ServerUrl server(CsvRecord row) {
        String server = cell(row, "server");
        String host = cell(row, "host");
        if (!server.isEmpty()) {
            // With no host column, a port column can only belong to the server.
            return withPort(
                    WHOLE_NUMBER.matcher(server).matches() ? String.valueOf(port(server)) : server,
                    titles.contains("host") ? "" : cell(row, "port"));
        }
        if (host.isEmpty()) {
            throw new IllegalArgumentException(Printable.quote(cell(row, "name")) + " has no server");
        }
        if (WHOLE_NUMBER.matcher(host).matches()) {
            throw new IllegalArgumentException("expected a host but found " + Printable.quote(host));
        }
        boolean bareIpv6 = host.contains(":") && !host.startsWith("[") && Hosts.isPlain(host);
        return withPort(bareIpv6 ? "[" + host + "]" : host, cell(row, "port"));
    }

    private static ServerUrl withPort(String address, String portCell) {
        ServerUrl url = ServerUrl.parse(address);
        if (portCell.isEmpty()) {
            return url;
        }
        int port = port(portCell);
        if (port != url.port() && ADDRESS_WITH_PORT.matcher(address).matches()) {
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

    private String cell(CsvRecord row, String title) {
        int index = titles.indexOf(title);
        return index < 0 || index >= row.getFieldCount() ? "" : tidy(row.getField(index));
    }

    private static String tidy(String field) {
        return SPACES.matcher(field).replaceAll(" ").strip();
    }
}
