package froggy.syntax.text;

import froggy.syntax.Argument;
import froggy.syntax.Place;
import froggy.syntax.Printable;
import froggy.syntax.SyntaxErrors;
import froggy.syntax.Warning;
import froggy.syntax.Warnings;
import java.math.BigDecimal;
import java.util.List;

/**
 * A piece of {@code .frog} text that knows where it starts and ends: a word, a string, or a list in brackets.
 *
 * @param value a word as written, a string without its escapes, or a list's opening bracket
 */
record Datum(Origin origin, int offset, int end, Kind kind, String value, List<Datum> items) implements Argument {
    enum Kind {
        WORD,
        STRING,
        LIST
    }

    /** What all the pieces of one text share. */
    record Origin(String text, Warnings warnings) {}

    /** The word that a form starts with. */
    Datum head() {
        if (kind != Kind.LIST) {
            throw expected("a form in brackets, such as (sleep 1),");
        }
        if (items.isEmpty()) {
            throw refuse("Expected the name of a form but found empty brackets");
        }
        Datum head = items.get(0);
        if (head.kind != Kind.WORD) {
            throw head.expected("the name of a form");
        }
        return head;
    }

    /** What follows the {@link #head}. */
    List<Datum> arguments() {
        return items.subList(1, items.size());
    }

    @Override
    public String string(String expected) {
        if (kind == Kind.WORD) {
            throw refuse("Expected " + expected + " but found " + describe() + ", which has no double quotes");
        }
        if (kind == Kind.LIST) {
            throw expected(expected);
        }
        return value;
    }

    @Override
    public BigDecimal number(String expected) {
        return RacketNumber.parse(this, expected).exact().orElseThrow(() -> notWhole(expected));
    }

    @Override
    public BigDecimal seconds(String expected) {
        return RacketNumber.parse(this, expected).seconds();
    }

    @Override
    public void warn(Warning warning) {
        origin.warnings().add(warning, this::place);
    }

    @Override
    public Place place() {
        return SyntaxErrors.position(origin.text(), offset);
    }

    @Override
    public String describe() {
        return switch (kind) {
            case WORD -> Printable.excerpt(value);
            case STRING -> "the string " + Printable.quote(value);
            case LIST -> "an opening " + value;
        };
    }
}
