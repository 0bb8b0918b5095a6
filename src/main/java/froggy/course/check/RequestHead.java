package froggy.course.check;

import java.util.List;

/** The head of a request as it came, with one character for each byte. Reading it never fails. */
record RequestHead(String text) {
    String requestLine() {
        return lines().get(0);
    }

    String version() {
        return requestLine().substring(requestLine().lastIndexOf(' ') + 1);
    }

    List<String> headerLines() {
        return lines().stream().skip(1).toList();
    }

    /** The values of the headers that have this name in any case. */
    List<String> values(String name) {
        return headerLines().stream()
                .map(line -> line.split(":", 2))
                .filter(parts -> parts.length == 2 && parts[0].strip().equalsIgnoreCase(name))
                .map(parts -> parts[1].strip())
                .toList();
    }

    boolean has(String name) {
        return !values(name).isEmpty();
    }

    private List<String> lines() {
        return List.of(text.stripTrailing().split("\r?\n", -1));
    }
}
