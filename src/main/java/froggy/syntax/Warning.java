package froggy.syntax;

/** Something that Froggy accepts in a program, but other servers may refuse. */
public enum Warning {
    BYTE_ORDER_MARK("a byte-order mark"),
    NOT_UTF_8("a body in %s rather than UTF-8"),
    ENCODED_TWICE("a program encoded again as a JSON string"),
    KEY_IN_OTHER_CASE("a key in another letter case"),
    FORM_IN_OTHER_CASE("a form's name in another letter case"),
    UNKNOWN_FIELDS("unknown fields"),
    QUOTED_NUMBER("a number in quotes"),
    SPACES_AROUND_HOST("spaces round a host"),
    ZERO_SLEEP("a sleep of zero seconds");

    private final String message;

    Warning(String description) {
        this.message = "Other servers may refuse " + description;
    }

    String message() {
        return message;
    }
}
