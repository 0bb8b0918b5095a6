package froggy.client;

import froggy.syntax.Printable;
import java.io.IOException;

/** One entry of json-status.html. */
public record ListedProgram(String name, String mood) {

    /** Takes the entries of a list in turn. An exception ends the list. */
    public interface Handler {
        void accept(ListedProgram program) throws IOException;
    }

    public ListedProgram shortened(int length) {
        return new ListedProgram(Printable.shorten(name, length), Printable.shorten(mood, length));
    }
}
