package froggy.course.roster;

import java.util.List;

/** The columns by which Canvas finds a student. Its importer needs them in this order and spelling. */
final class CanvasColumns {
    private static final List<String> HEADINGS = List.of(
            "Student",
            "LastName",
            "FirstName",
            "ID",
            "SIS User ID",
            "SIS Login ID",
            "Integration ID",
            "Root Account",
            "Section");

    private CanvasColumns() {}

    /** In Canvas's order, wherever the user has moved them. Empty if this is no Canvas gradebook. */
    static List<Integer> find(Table table) {
        List<String> found =
                table.header().cells().stream().map(CanvasColumns::spelling).toList();
        boolean hasName = found.contains("Student") || found.containsAll(List.of("LastName", "FirstName"));
        return hasName && found.containsAll(List.of("ID", "Section"))
                ? HEADINGS.stream().filter(found::contains).map(found::indexOf).toList()
                : List.of();
    }

    static String spelling(String heading) {
        return HEADINGS.stream().filter(heading::equalsIgnoreCase).findFirst().orElse(heading);
    }
}
