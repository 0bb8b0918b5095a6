package froggy.course.grading;

import froggy.course.check.CheckResult;
import froggy.course.check.Verdict;
import java.util.Locale;

/** A server's result as a whole. The ring has no part in it. */
public enum Grade {
    PASSED,
    FAILED,
    /** No probe failed, but not all could be decided. */
    INCONCLUSIVE,
    /** No route gave any HTTP answer. */
    UNREACHABLE;

    static Grade of(CheckResult check) {
        if (!check.answered()) {
            return UNREACHABLE;
        }
        if (check.count(Verdict.FAILED) > 0) {
            return FAILED;
        }
        return check.allPassed() ? PASSED : INCONCLUSIVE;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
