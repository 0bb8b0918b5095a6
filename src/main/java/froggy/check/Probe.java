package froggy.check;

import java.util.List;
import java.util.Optional;

/**
 * One demand of the protocol. It is skipped unless those that it {@code needs} have passed, so that one
 * fault is not blamed on every form. Only a {@code reducible} one is tried again with smaller programs.
 */
record Probe(String title, Scenario scenario, Method method, boolean reducible, List<Probe> prerequisites) {

    interface Method {
        Optional<Failure> test(ServerUnderTest server, Scenario scenario) throws InterruptedException;
    }
}
