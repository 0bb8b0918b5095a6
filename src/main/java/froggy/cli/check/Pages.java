package froggy.cli.check;

import froggy.cli.check.Failure.Symptom;
import froggy.cli.client.Client;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;

/** The trials of the two status pages themselves. */
final class Pages {
    /** With more programs than this, a page may fairly show only some. */
    private static final int SURELY_SHOWN = 20;

    private Pages() {}

    static Optional<Failure> listing(Subject subject) {
        try {
            subject.client().programs();
            return Optional.empty();
        } catch (IOException failure) {
            return Optional.of(Failure.of(failure, "an array such as [{\"name\":\"Ada\",\"mood\":\"calm\"}]"));
        }
    }

    static Optional<Failure> mediaType(Subject subject) {
        String expected = "Content-Type: application/json";
        try {
            String type = subject.client().require(Client.JSON_STATUS).mediaType();
            String found = type.isEmpty() ? "no Content-Type" : "Content-Type: " + type;
            return found.equals(expected)
                    ? Optional.empty()
                    : Optional.of(new Failure(Symptom.BAD_PAGE, expected, found));
        } catch (IOException failure) {
            return Optional.of(Failure.of(failure, expected));
        }
    }

    static Optional<Failure> forPeople(Subject subject, Scenario scenario) throws InterruptedException {
        String expected = "a page with the program's name and mood";
        try (Trial trial = new Trial(subject, scenario)) {
            trial.send();
            boolean waiting = true;
            while (waiting) {
                waiting = trial.newLooks().stream()
                        .allMatch(look -> look.listed().isEmpty() && look.asked() < Trial.GRACE);
            }
            String page = subject.client().require(Client.STATUS).text();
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
