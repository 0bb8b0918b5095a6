package froggy.syntax.text;

import froggy.syntax.Argument;
import froggy.syntax.Place;
import froggy.syntax.Printable;
import froggy.syntax.Warning;
import froggy.syntax.Warnings;
import java.math.BigDecimal;
import java.util.List;

/** A piece of {@code .frog} text that knows where it starts: a word, a string, or a list in brackets. */
final class Datum extends Argument {
    enum Kind {
        WORD,
        STRING,
        LIST
    }

    /** What all the pieces of one text share. */
    record Origin(String text, Warnings warnings) {}

    private final Origin origin;
    private final int offset;
    private final Kind kind;

    /** A word as written, a string without its escapes, or a list's opening bracket. */
    private final String value;

    private final List<Datum> items;

    Datum(Origin origin, int offset, Kind kind, String value, List<Datum> items) {
        this.origin = origin;
        this.offset = offset;
        this.kind = kind;
        this.value = value;
        this.items = items;
    }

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

    String value() {
        return value;
    }

    @Override
    protected String string(String expected) {
        if (kind == Kind.WORD) {
            throw refuse("Expected " + expected + " but found " + describe() + ", which has no double quotes");
        }
        if (kind == Kind.LIST) {
            throw expected(expected);
        }
        return value;
    }

    @Override
    protected BigDecimal number(String expected) {
        return racketNumber(expected).exact().orElseThrow(() -> notWhole(expected));
    }

    @Override
    protected BigDecimal seconds(String expected) {
        return racketNumber(expected).seconds();
    }

    private RacketNumber racketNumber(String expected) {
        if (kind != Kind.WORD) {
            throw expected(expected);
        }
        return RacketNumber.parse(this, expected);
    }

    @Override
    protected void warn(Warning warning) {
        origin.warnings().add(warning, this::place);
    }

    @Override
    protected Place place() {
        return Place.Position.of(origin.text(), offset);
    }

    @Override
    protected String describe() {
        return switch (kind) {
            case WORD -> Printable.excerpt(value);
            case STRING -> "the string " + Printable.quote(value);
            case LIST -> "an opening " + value;
        };
    }
}
