package froggy.host;

/**
 * What has come of a goto so far.
 *
 * @param since when the first try began
 * @param failures how many tries have failed
 * @param reason why the last one failed
 * @param doubt whether one of them may have arrived after all
 */
public record Tries(long since, int failures, String reason, boolean doubt) {

    static Tries first(long now, boolean doubt) {
        return new Tries(now, 0, "", doubt);
    }

    Tries failed(String why, boolean mayHaveArrived) {
        return new Tries(since, failures + 1, why, doubt || mayHaveArrived);
    }
}
