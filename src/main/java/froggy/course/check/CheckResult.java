package froggy.course.check;

import java.util.List;

/** The results of a check, in the order of its probes, and whether any route gave any HTTP answer. */
public record CheckResult(List<ProbeReport> probes, boolean answered) {

    public List<ProbeReport> only(Verdict verdict) {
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
