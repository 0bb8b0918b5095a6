package froggy.syntax;

import froggy.lang.Exp;
import froggy.lang.Kont;
import froggy.lang.Program;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.util.List;
import java.util.regex.Pattern;

/** A program as a person wrote it: text or JSON, with a name of its own or as bare expressions. */
record Source(String text, String defaultName) {
    private static final String FIRST_MOOD = "new";

    /**
     * Both syntaxes may start with a curly or square bracket, but only in text does a form's name follow.
     * This also matches JSON with comments, odd quotes or bare keys, so that those mistakes get their names.
     */
    private static final Pattern JSON_START = Pattern.compile("""
            (?: \\s++ | (?: ; | \\# | // ) [^\\r\\n]*+ | /\\* [^/]*+ / )*+
            (?: %7[bB] | " \\s*+ \\{
              | (?: \\[ \\s*+ )?+ \\{ \\s*+ (?: ["'\\u2018-\\u201f}/] | \\# (?! [;|] ) | \\w++ \\s*+ : | \\z ) )
            """, Pattern.COMMENTS);

    boolean isJson() {
        return JSON_START
                .matcher(text)
                .region(DatumScanner.programStart(text), text.length())
                .lookingAt();
    }

    Reading read() {
        Warnings warnings = new Warnings();
        if (!isJson()) {
            return new Reading(FrogParser.source(text, warnings, this::unnamed), warnings.list());
        }
        JsonValue json = StrictJson.bind(withoutHeader(), JsonValue.class);
        if (!(json instanceof JsonObject object && has(object, "ty") && !has(object, "kont"))) {
            return new ReadingAdapter().adaptFromJson(json);
        }
        Exp exp = ExpAdapter.read(JsonNode.root(json, warnings), FrogParser.BODY_DEPTH);
        return new Reading(unnamed(List.of(exp)), warnings.list());
    }

    /** Turns comments and DrRacket's header in front of JSON into spaces, so that errors keep their positions. */
    private String withoutHeader() {
        int start = DatumScanner.programStart(text);
        return text.substring(0, start).replaceAll("[^\\r\\n]", " ") + text.substring(start);
    }

    private Program unnamed(List<Exp> steps) {
        String name = Limits.requireShort("name", defaultName, problem -> new BadProgramException(problem, null));
        return new Program(name, FIRST_MOOD, Kont.seq(steps, Kont.DONE));
    }

    private static boolean has(JsonObject object, String key) {
        return object.keySet().stream().anyMatch(key::equalsIgnoreCase);
    }
}
