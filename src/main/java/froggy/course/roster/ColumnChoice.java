package froggy.course.roster;

/**
 * The columns that the user chose. Each is a heading, a part of just one heading, or a number that counts from 1.
 * An empty text leaves that column to be found.
 */
public record ColumnChoice(String name, String server) {
    public static final ColumnChoice AUTOMATIC = new ColumnChoice("", "");
}
