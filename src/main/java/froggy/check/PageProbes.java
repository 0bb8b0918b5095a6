package froggy.check;

import froggy.check.Failure.Symptom;
import froggy.client.FroggyClient;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;

/** The trials of the two status pages themselves. */
final class PageProbes {
    /** With more programs than this, a page may fairly show only some. */
    private static final int MAX_ALWAYS_SHOWN = 20;

    private PageProbes() {}

    static Optional<Failure> listing(ServerUnderTest server) {
        try {
            server.client().programs();
            return Optional.empty();
        } catch (IOException failure) {
            return Optional.of(Failure.of(failure, "an array such as [{\"name\":\"Ada\",\"mood\":\"calm\"}]"));
        }
    }

    static Optional<Failure> mediaType(ServerUnderTest server) {
        String expected = "Content-Type: application/json";
        try {
            String type = server.client().require(FroggyClient.JSON_STATUS).mediaType();
            String found = type.isEmpty() ? "no Content-Type" : "Content-Type: " + type;
            return found.equals(expected)
                    ? Optional.empty()
                    : Optional.of(new Failure(Symptom.BAD_PAGE, expected, found));
        } catch (IOException failure) {
            return Optional.of(Failure.of(failure, expected));
        }
    }

    static Optional<Failure> statusPage(ServerUnderTest server, Scenario scenario) throws InterruptedException {
        String expected = "a page with the program's name and mood";
        try (ScenarioRun run = new ScenarioRun(server, scenario)) {
            run.send();
            boolean waiting = true;
            while (waiting) {
                waiting = run.awaitPolls().stream()
                        .allMatch(poll -> poll.listed().isEmpty() && poll.requestTime() < ScenarioRun.GRACE);
            }
            String page = server.client().require(FroggyClient.STATUS).text();
            boolean named = page.contains(run.tag());
            boolean shown = named && page.contains(scenario.programs().get(0).mood());
            boolean filledInByScript = page.toLowerCase(Locale.ROOT).contains("<script");
            return shown || filledInByScript || server.client().programs().size() > MAX_ALWAYS_SHOWN
                    ? Optional.empty()
                    : Optional.of(
                            new Failure(Symptom.BAD_PAGE, expected, "a page without its " + (named ? "mood" : "name")));
        } catch (IOException failure) {
            return Optional.of(Failure.of(failure, expected));
        }
    }
}
