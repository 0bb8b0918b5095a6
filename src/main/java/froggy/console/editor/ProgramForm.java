package froggy.console.editor;

import froggy.console.program.ItineraryView;
import froggy.lang.Program;
import froggy.syntax.BadProgramException;
import froggy.syntax.Excerpt;
import froggy.syntax.Place;
import froggy.syntax.ProgramReader;
import froggy.syntax.Reading;
import froggy.syntax.SourceText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is in the form on new.html or step.html, and the outcome of submitting it. */
public record ProgramForm(
        String name, String source, @Nullable Outcome outcome) {
    public static final ProgramForm EMPTY = new ProgramForm("", "", null);

    /** The name of a program when neither its source nor the form gives one. */
    public static final String UNNAMED = "Tadpole";

    private static final int NAME_ALLOWANCE = 64 * 1024;

    public sealed interface Outcome {}

    /** The size of the largest form that can hold a program. URL-encoding can turn one byte into three. */
    public static int maxPostBytes(int maxProgramBytes) {
        return 3 * maxProgramBytes + NAME_ALLOWANCE;
    }

    public Reading read(ProgramReader reader) {
        return reader.readSource(source, name.isBlank() ? UNNAMED : name);
    }

    /** Escaping can turn one character into five, so text too long to be a program is not sent back. */
    public ProgramForm refused(BadProgramException bad, int maxProgramBytes) {
        boolean fits = name.length() + source.length() <= maxProgramBytes + NAME_ALLOWANCE;
        return (fits ? this : EMPTY).with(Mistake.of(bad, source));
    }

    public ProgramForm with(Outcome result) {
        return new ProgramForm(name, source, result);
    }

    /** The source is a valid program. */
    public record Preview(String name, String mood, ItineraryView itinerary, List<String> warnings) implements Outcome {

        public static Preview of(Reading reading) {
            Program program = reading.program();
            return new Preview(program.name(), program.mood(), ItineraryView.of(program), reading.warnings());
        }
    }

    /** Why the program was not started. The excerpt is empty unless the mistake has a place in the source. */
    public record Mistake(String message, Excerpt excerpt) implements Outcome {
        static Mistake of(BadProgramException bad, String source) {
            Place place = bad.place();
            return new Mistake(
                    String.valueOf(bad.getMessage()),
                    place == null
                            ? Excerpt.NONE
                            : SourceText.of(source, UNNAMED).excerptAt(place));
        }
    }
}
