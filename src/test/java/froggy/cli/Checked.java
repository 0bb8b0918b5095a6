package froggy.cli;

import jakarta.json.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;

/** One use of {@code froggy check}, with both its reports and the bodies that the server was sent. */
record Checked(Invocation invocation, Element junit, JsonObject gradescope, List<String> bodies) {

    static Checked of(Path folder, Quirk quirk, Speed speed, String... options) throws Exception {
        try (StudentServer server = new StudentServer(quirk, speed)) {
            Checked checked = of(
                    folder,
                    Stream.concat(Stream.of(server.url()), Stream.of(options)).toArray(String[]::new));
            return new Checked(checked.invocation, checked.junit, checked.gradescope, server.bodies);
        }
    }

    static Checked of(Path folder, String... arguments) throws Exception {
        Path junit = Files.createTempFile(folder, "junit", ".xml");
        Path gradescope = Files.createTempFile(folder, "results", ".json");
        Stream<String> usual = Stream.of("check", "--seed=7", "--junit=" + junit, "--gradescope=" + gradescope);
        Invocation invocation =
                Invocation.of(Stream.concat(usual, Stream.of(arguments)).toArray(String[]::new));
        Element suite = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(junit.toFile())
                .getDocumentElement();
        return new Checked(invocation, suite, StudentServer.parse(Files.readString(gradescope)), List.of());
    }

    String out() {
        return invocation.out();
    }

    /** The output on one line, with GOTO for each goto to the checker. */
    String flat() {
        return out().replaceAll("\\(goto \"127.0.0.1\" \\d+\\)", "GOTO").replaceAll("\\s+", " ");
    }

    double score() {
        return gradescope.getJsonNumber("score").doubleValue();
    }

    List<JsonObject> tests() {
        return gradescope.getJsonArray("tests").getValuesAs(JsonObject.class);
    }

    /** The titles of the probes that have this result. */
    List<String> titles(String result) {
        return tests().stream()
                .filter(test ->
                        test.getJsonObject("extra_data").getString("result").equals(result))
                .map(test -> test.getString("name"))
                .toList();
    }

    /** Whether it is marked as incomplete. All three reports must agree. */
    boolean isIncomplete() {
        boolean marked = gradescope.getJsonObject("extra_data").getBoolean("incomplete");
        Element property = (Element) junit.getElementsByTagName("property").item(0);
        boolean inText = out().contains("\nIncomplete") || out().isEmpty();
        if (inText != marked
                || gradescope.getString("output").contains("Incomplete") != marked
                || !property.getAttribute("value").equals(String.valueOf(marked))) {
            throw new AssertionError("The reports disagree:\n" + out() + gradescope.get("output"));
        }
        return marked;
    }
}
