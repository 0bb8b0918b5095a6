package froggy.course.roster;

import froggy.syntax.Printable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a roster: decodes it, finds its header and its columns, and then reads each row. */
final class RosterReader {
    private static final int MAX_SERVERS = 500;
    private static final int MAX_REASONS = 10;

    private final List<Roster.Row> rows = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Map<List<String>, Long> lastLines = new HashMap<>();

    private RosterReader() {}

    static Roster read(byte[] bytes, ColumnChoice choice) throws RosterException {
        RosterReader reader = new RosterReader();
        String text = RosterText.decode(bytes, reader.warnings::add);
        if (text.isBlank()) {
            throw new RosterException("the file is empty");
        }
        Table table = Table.find(text);
        if (table.rows().isEmpty()) {
            throw new RosterException("there are no servers below the header");
        }
        return reader.readRows(table, new ColumnFinder(table, choice).find());
    }

    private Roster readRows(Table table, RosterColumns columns) throws RosterException {
        for (CsvRow source : table.rows()) {
            columns.read(source).ifPresent(row -> {
                rows.add(row);
                if (row.server().isPresent()
                        && source.width() > table.header().fields().size()) {
                    warnings.add("line " + row.line() + ": the row has more cells than the header;"
                            + " a name with a comma in it needs quotation marks");
                }
                warnIfRepeated(row, table.has(Heading.TIMESTAMP));
            });
        }
        Roster roster = new Roster(columns.describe(), rows, warnings);
        if (roster.servers().isEmpty()) {
            throw noServers(roster);
        }
        if (roster.servers().size() > MAX_SERVERS) {
            throw new RosterException("a roster can have at most " + MAX_SERVERS + " servers");
        }
        return roster;
    }

    /** Two students may have one name, but either partner may answer a form for their team. */
    private void warnIfRepeated(Roster.Row row, boolean isForm) {
        List<String> who = Stream.concat(Stream.of(row.name()), isForm ? Stream.empty() : row.identity().stream())
                .map(cell -> CsvRow.tidy(cell).toLowerCase(Locale.ROOT))
                .toList();
        Long earlier = lastLines.put(who, row.line());
        if (earlier != null) {
            warnings.add("line " + row.line() + ": this is a later row for " + Printable.quote(row.name())
                    + ", who is also on line " + earlier + "; both are used until you delete one");
        }
    }

    private static RosterException noServers(Roster roster) {
        return new RosterException(Stream.concat(
                        roster.rows().stream().limit(MAX_REASONS).map(Roster.Row::whyNoServer),
                        Stream.of("no row has a server. " + roster.columns().description()))
                .collect(Collectors.joining("\n")));
    }
}
