package froggy.course.roster;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a column's heading says that it holds. The first constant whose pattern matches the heading's words wins. */
enum Heading {
    NAME("name"),
    SERVER("server"),
    HOST("host"),
    PORT("port"),
    /** When a form was answered. */
    TIMESTAMP("time ?stamp|(start|completion|submission) time|submitted( at| on)?"),
    EMAIL(".*\\b(e ?mail|mail)\\b.*"),
    /** A repository's URL looks like a server's. */
    REPOSITORY(".*\\b(repo|repository|git ?(hub|lab) (url|link))\\b.*"),
    ABOUT_SERVER(".*\\b(servers?|host|hostname|address|url|ip|endpoint)\\b.*"),
    ABOUT_PORT(".*\\bport\\b.*"),
    FIRST_NAME("(your |student )?(first|given) ?names?|forename|first"),
    LAST_NAME("(your |student )?(last|family) ?name|surname|last"),
    USERNAME(".*\\b(user ?name|login)\\b.*"),
    /** GitHub Classroom's column for what the instructor calls each student. */
    IDENTIFIER("(roster )?identifier"),
    ID(".*\\b(id|sid|uid|netid|idnumber|student (number|no))\\b.*|sections?|root account"),
    TEAM_NAME("team|group|.*\\b(team|group) ?(s )?name\\b.*|.*\\bname of (your|the) (team|group)\\b.*"),
    PERSON_NAME("students?|fullname|(?!.*\\b(course|assignment|file|section|program|middle)\\b).*\\bnames?\\b.*"),
    OTHER(".*");

    /** Canvas puts an assignment's number after its title, which may be anything, such as "Server (501)". */
    private static final Pattern CANVAS_ASSIGNMENT = Pattern.compile(".* \\(\\d+\\)");

    /** No export has a longer heading whose start does not say what it is. */
    private static final int MAX_LENGTH = 200;

    private final Pattern words;

    Heading(String words) {
        this.words = Pattern.compile(words);
    }

    static Heading of(String title) {
        if (CANVAS_ASSIGNMENT.matcher(title).matches()) {
            return OTHER;
        }
        String words = title.substring(0, Math.min(MAX_LENGTH, title.length()))
                .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
                .replaceAll("[^\\p{L}\\p{N}]+", " ")
                .strip()
                .toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(heading -> heading.words.matcher(words).matches())
                .findFirst()
                .orElse(OTHER);
    }

    boolean isAboutServer() {
        return this == SERVER || this == HOST || this == ABOUT_SERVER;
    }

    boolean isAboutName() {
        return switch (this) {
            case NAME, FIRST_NAME, LAST_NAME, USERNAME, IDENTIFIER, TEAM_NAME, PERSON_NAME -> true;
            default -> false;
        };
    }

    boolean identifies() {
        return isAboutName() || this == EMAIL || this == ID;
    }
}
