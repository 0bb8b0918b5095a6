package froggy.syntax;

import froggy.lang.Exp;
import froggy.lang.Kont;
import froggy.lang.Program;
import froggy.syntax.json.JsonProgramReader;
import froggy.syntax.json.JsonSpans;
import froggy.syntax.text.DatumScanner;
import froggy.syntax.text.FrogParser;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** A program as a person wrote it: text or JSON, with a name of its own or as bare expressions. */
public record SourceText(String text, String defaultName) {
    private static final String FIRST_MOOD = "new";

    /**
     * Both syntaxes may start with a curly or square bracket, but only in text does a form's name follow.
     * This also matches JSON with comments, odd quotes or bare keys, so that those get a JSON error.
     */
    private static final Pattern JSON_START = Pattern.compile("""
            (?: \\s++ | (?: ; | \\# | // ) [^\\r\\n]*+ | /\\* [^/]*+ / )*+
            (?: %7[bB] | " \\s*+ \\{
              | (?: \\[ \\s*+ )?+ \\{ \\s*+ (?: ["'\\u2018-\\u201f}/] | \\# (?! [;|] ) | \\w++ \\s*+ : | \\z ) )
            """, Pattern.COMMENTS);

    /** Leaves out a byte-order mark. */
    public static SourceText of(String text, String defaultName) {
        return new SourceText(text.startsWith(TextDecoder.BYTE_ORDER_MARK) ? text.substring(1) : text, defaultName);
    }

    public boolean isJson() {
        return JSON_START
                .matcher(text)
                .region(DatumScanner.programStart(text), text.length())
                .lookingAt();
    }

    /** The text near a mistake that reading it has found. */
    public Excerpt excerptAt(Place place) {
        if (isJson()) {
            String json = JsonSpans.unquoteProgram(withoutHeader());
            return Excerpt.ofMistake(place instanceof Place.Path ? json.strip() : json, place);
        }
        // In this syntax, a mistake at the end of a line is something missing, and not the line break.
        Excerpt excerpt = Excerpt.ofMistake(text, place);
        String marked = Objects.requireNonNullElse(excerpt.marked(), "");
        return marked.isBlank() ? new Excerpt(excerpt.before(), "", marked + excerpt.after()) : excerpt;
    }

    Program read(Warnings warnings) {
        return isJson()
                ? JsonProgramReader.readSource(withoutHeader(), warnings, this::unnamed)
                : FrogParser.parse(text, warnings, this::unnamed);
    }

    /** Turns comments and DrRacket's header in front of JSON into spaces, so that errors keep their positions. */
    private String withoutHeader() {
        int start = DatumScanner.programStart(text);
        return text.substring(0, start).replaceAll("[^\\r\\n]", " ") + text.substring(start);
    }

    private Program unnamed(List<Exp> steps) {
        String name = Limits.requireShort("name", defaultName, SyntaxErrors::of);
        return new Program(name, FIRST_MOOD, Kont.seq(steps, Kont.DONE));
    }
}
