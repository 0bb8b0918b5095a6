package froggy.course.roster;

import froggy.syntax.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds a roster's columns: by the user's choice, or else by their headings and by what they hold. */
final class ColumnFinder {
    /** Has a word in it, so it is no number or date, and is not an email address or a URL. */
    private static final Pattern NAME_LIKE = Pattern.compile("(?!.*(@|://|\\d:\\d\\d)).*\\p{L}.*");

    private final Table table;
    private final ColumnChoice choice;

    ColumnFinder(Table table, ColumnChoice choice) {
        this.table = table;
        this.choice = choice;
    }

    RosterColumns find() throws RosterException {
        boolean chosen = !choice.server().isEmpty();
        int host = chosen ? RosterColumns.NONE : atMostOne(table.columns(Heading.HOST), "server");
        int server = chosen ? chosenColumn(choice.server(), "server") : serverColumn(host);
        int port = portColumn(server);
        List<Integer> addressColumns = List.of(server, host, port);
        List<List<Integer>> names = choice.name().isEmpty()
                ? nameColumns(addressColumns)
                : List.of(List.of(chosenColumn(choice.name(), "name")));
        List<Integer> canvas = CanvasColumns.find(table);
        List<Integer> identifying = canvas.isEmpty()
                ? table.columns(column -> names.stream().anyMatch(parts -> parts.contains(column))
                        || (table.headings().get(column).identifies() && !addressColumns.contains(column)))
                : Stream.concat(canvas.stream(), table.columns(Heading.EMAIL).stream())
                        .toList();
        return new RosterColumns(table, names, server, host, port, identifying, !canvas.isEmpty());
    }

    private int serverColumn(int host) throws RosterException {
        if (table.has(Heading.SERVER) || host != RosterColumns.NONE) {
            return atMostOne(table.columns(Heading.SERVER), "server");
        }
        List<Integer> holdingAddresses = table.columns(column ->
                table.headings().get(column) != Heading.REPOSITORY && holds(column, Addresses::isClearlyAddress));
        List<Integer> titled = table.columns(Heading.ABOUT_SERVER).stream()
                .filter(column -> !table.values(column).isEmpty() && !holds(column, Addresses::isNumber))
                .filter(column -> holds(column, cell -> !cell.contains(" ") && !cell.matches("(?i)yes|true")))
                .toList();
        for (List<Integer> candidates : List.of(
                titled.stream().filter(holdingAddresses::contains).toList(),
                holdingAddresses,
                titled,
                table.columns(Heading.ABOUT_SERVER).stream()
                        .filter(column -> table.values(column).isEmpty() || holds(column, ColumnFinder::isHighPort))
                        .toList())) {
            if (!candidates.isEmpty()) {
                return atMostOne(candidates, "server");
            }
        }
        throw notFound("server");
    }

    private int portColumn(int server) throws RosterException {
        List<Integer> ports = table.has(Heading.PORT)
                ? table.columns(Heading.PORT)
                : table.columns(column -> table.header().cell(column).matches("(?i).*(?<!\\p{L})port\\b.*")
                        && table.headings().get(column) != Heading.OTHER
                        && holds(column, Addresses::isNumber));
        List<Integer> others = ports.stream().filter(column -> column != server).toList();
        if (others.size() > 1) {
            throw new RosterException("the ports could be in the columns " + table.numbered(others)
                    + "; call the right one port, and the others something else");
        }
        return others.isEmpty() ? RosterColumns.NONE : others.get(0);
    }

    /** A column of marks for "the server" holds numbers too, but smaller ones. */
    private static boolean isHighPort(String cell) {
        return Addresses.isNumber(cell) && cell.matches("\\d{4}.*");
    }

    /** Where to look for a row's name, best first. A first and a last name are two parts of one place. */
    private List<List<Integer>> nameColumns(List<Integer> addressColumns) throws RosterException {
        // A team answers a form once, while the rows of any other export are people.
        List<Heading> order = table.has(Heading.TIMESTAMP)
                ? List.of(Heading.NAME, Heading.TEAM_NAME, Heading.PERSON_NAME, Heading.LAST_NAME, Heading.IDENTIFIER)
                : List.of(Heading.NAME, Heading.LAST_NAME, Heading.PERSON_NAME, Heading.TEAM_NAME, Heading.IDENTIFIER);
        List<List<Integer>> places = new ArrayList<>();
        for (Heading heading : order) {
            List<Integer> candidates = filled(heading);
            if (candidates.size() == 1 || (places.isEmpty() && !candidates.isEmpty())) {
                List<Integer> parts = new ArrayList<>();
                if (heading == Heading.LAST_NAME) {
                    filled(Heading.FIRST_NAME).stream().findFirst().ifPresent(parts::add);
                }
                parts.add(atMostOne(candidates, "name"));
                places.add(parts);
            }
        }
        if (!places.isEmpty()) {
            return places;
        }
        for (List<Integer> candidates : List.of(
                filled(Heading.FIRST_NAME),
                filled(Heading.USERNAME),
                table.columns(Heading.NAME),
                table.columns(Heading.OTHER).stream()
                        .filter(column ->
                                !addressColumns.contains(column) && holds(column, NAME_LIKE.asMatchPredicate()))
                        .toList())) {
            if (!candidates.isEmpty()) {
                return List.of(List.of(atMostOne(candidates, "name")));
            }
        }
        throw notFound("name");
    }

    private List<Integer> filled(Heading heading) {
        return table.columns(heading).stream()
                .filter(column ->
                        table.rows().stream().anyMatch(row -> !row.cell(column).isEmpty()))
                .toList();
    }

    /** Whether at least half of the column's values are of this kind. */
    private boolean holds(int column, Predicate<String> kind) {
        List<String> values = table.values(column);
        return !values.isEmpty() && 2 * values.stream().filter(kind).count() >= values.size();
    }

    private int chosenColumn(String typed, String what) throws RosterException {
        String wanted = CsvRow.tidy(typed).toLowerCase(Locale.ROOT);
        for (List<Integer> candidates : List.of(
                table.columns(column -> table.header().cell(column).equalsIgnoreCase(wanted)),
                table.columns(column -> String.valueOf(column + 1).equals(wanted)),
                table.columns(column -> !Addresses.isNumber(wanted)
                        && table.header().cell(column).toLowerCase(Locale.ROOT).contains(wanted)))) {
            if (!candidates.isEmpty()) {
                return atMostOne(candidates, what);
            }
        }
        throw new RosterException(
                "expected " + what + "-column to be one of " + allColumns() + " but found " + Printable.quote(typed));
    }

    private int atMostOne(List<Integer> candidates, String what) throws RosterException {
        if (candidates.size() > 1) {
            throw new RosterException(
                    "the " + what + "s could be in the columns " + table.numbered(candidates) + howToChoose(what));
        }
        return candidates.isEmpty() ? RosterColumns.NONE : candidates.get(0);
    }

    private RosterException notFound(String what) {
        return new RosterException("found no column of " + what + "s among " + allColumns() + howToChoose(what));
    }

    private String allColumns() {
        return table.numbered(table.columns(column -> column < table.header().width()));
    }

    private static String howToChoose(String what) {
        return "; choose one with --" + what + "-column, by its heading or its number";
    }
}
