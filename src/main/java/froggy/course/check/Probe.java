package froggy.course.check;

import froggy.client.FroggyClient;
import froggy.course.check.Failure.Symptom;
import froggy.course.check.scenario.Scenario;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One requirement of the protocol. Only {@link ProbeSuite} calls the methods that change it. */
final class Probe {
    interface Method {
        /** An exception is a failure of the server's pages. */
        Optional<Failure> test(ScenarioRun run) throws IOException, InterruptedException;
    }

    private final Stage stage;
    private final String title;
    private final Scenario scenario;
    private final List<Probe> prerequisites = new ArrayList<>();
    private Method method = ScenarioRun::runToEnd;
    private String advice = "";
    private String page = FroggyClient.JSON_STATUS;
    private @Nullable Symptom ownSymptom;
    private int patience = 1;
    private boolean reducible;
    private boolean solo;

    Probe(Stage stage, String title, Scenario scenario) {
        this.stage = stage;
        this.title = title;
        this.scenario = scenario;
    }

    /** It is skipped unless these pass, so that one fault is reported once. */
    Probe needs(Probe... others) {
        prerequisites.addAll(List.of(others));
        return this;
    }

    Probe testedBy(Method other) {
        method = other;
        return this;
    }

    Probe advising(String text) {
        advice = text;
        return this;
    }

    /** The page on which a student can see the result. */
    Probe shownOn(String other) {
        page = other;
        return this;
    }

    /** It is the probe about this symptom. The others overlook the symptom unless this one has passed. */
    Probe about(Symptom symptom) {
        ownSymptom = symptom;
        return this;
    }

    /** Lateness fails it only with allowances this many times as long as usual. */
    Probe withPatience(int stretch) {
        patience = stretch;
        return this;
    }

    /** If it fails, it is tried again with smaller programs. */
    Probe reducible() {
        reducible = true;
        return this;
    }

    /** No other probe runs beside it. */
    Probe solo() {
        solo = true;
        return this;
    }

    Stage stage() {
        return stage;
    }

    String title() {
        return title;
    }

    Scenario scenario() {
        return scenario;
    }

    List<Probe> prerequisites() {
        return prerequisites;
    }

    Method method() {
        return method;
    }

    String advice() {
        return advice;
    }

    String page() {
        return page;
    }

    Optional<Symptom> ownSymptom() {
        return Optional.ofNullable(ownSymptom);
    }

    int patience() {
        return patience;
    }

    boolean isReducible() {
        return reducible;
    }

    boolean isSolo() {
        return solo;
    }
}
