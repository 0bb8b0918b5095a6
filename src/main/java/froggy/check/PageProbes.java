package froggy.check;

import froggy.check.Failure.Symptom;
import froggy.client.FroggyClient;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;

/** The trials of the two status pages themselves. */
final class PageProbes {
    /** With more programs than this, a page may fairly show only some. */
    private static final int SURELY_SHOWN = 20;

    private PageProbes() {}

    static Optional<Failure> listing(ServerUnderTest subject) {
        try {
            subject.client().programs();
            return Optional.empty();
        } catch (IOException failure) {
            return Optional.of(Failure.of(failure, "an array such as [{\"name\":\"Ada\",\"mood\":\"calm\"}]"));
        }
    }

    static Optional<Failure> mediaType(ServerUnderTest subject) {
        String expected = "Content-Type: application/json";
        try {
            String type = subject.client().require(FroggyClient.JSON_STATUS).mediaType();
            String found = type.isEmpty() ? "no Content-Type" : "Content-Type: " + type;
            return found.equals(expected)
                    ? Optional.empty()
                    : Optional.of(new Failure(Symptom.BAD_PAGE, expected, found));
        } catch (IOException failure) {
            return Optional.of(Failure.of(failure, expected));
        }
    }

    static Optional<Failure> forPeople(ServerUnderTest subject, Scenario scenario) throws InterruptedException {
        String expected = "a page with the program's name and mood";
        try (ScenarioRun trial = new ScenarioRun(subject, scenario)) {
            trial.send();
            boolean waiting = true;
            while (waiting) {
                waiting = trial.newLooks().stream()
                        .allMatch(look -> look.listed().isEmpty() && look.asked() < ScenarioRun.GRACE);
            }
            String page = subject.client().require(FroggyClient.STATUS).text();
            boolean named = page.contains(trial.tag());
            boolean shown = named && page.contains(scenario.programs().get(0).mood());
            boolean filledInByScript = page.toLowerCase(Locale.ROOT).contains("<script");
            return shown || filledInByScript || subject.client().programs().size() > SURELY_SHOWN
                    ? Optional.empty()
                    : Optional.of(
                            new Failure(Symptom.BAD_PAGE, expected, "a page without its " + (named ? "mood" : "name")));
        } catch (IOException failure) {
            return Optional.of(Failure.of(failure, expected));
        }
    }
}
