package froggy.check;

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
}
