package froggy.course.check;

import java.util.List;

/**
 * The results of a check, in the order of its probes.
 *
 * @param answered whether any route gave any HTTP answer
 * @param command the shell command that runs the check again
 */
public record CheckResult(List<ProbeResult> probes, boolean answered, String command) {
    /** The smallest failing program, what was expected and what was found, safe to print. Empty if nothing failed. */
    public String explanation(ProbeResult probe) {
        return probe.attempt()
                .map(attempt -> Explainer.explain(probe.title(), attempt, command))
                .orElse("");
    }

    public List<ProbeResult> only(Verdict verdict) {
        return probes.stream().filter(probe -> probe.verdict() == verdict).toList();
    }

    public int count(Verdict verdict) {
        return only(verdict).size();
    }

    public boolean allPassed() {
        return count(Verdict.PASSED) == probes.size();
    }

    /** The inconclusive and the skipped together, for formats that have no word for the former. */
    public int undecided() {
        return count(Verdict.INCONCLUSIVE) + count(Verdict.SKIPPED);
    }

    /** Scripts parse this line, so its form must not change. */
    public String summary() {
        return count(Verdict.PASSED) + " passed, " + count(Verdict.FAILED) + " failed, " + undecided() + " skipped.";
    }
}
