/**
 * The conformance test behind {@code froggy check}. Start at {@link froggy.course.check.Check}. A probe sends a
 * scenario, an observation records what the server listed and posted back, and a judge compares that with
 * what the programs mean.
 *
 * <p>Slowness must not fail a correct server. So {@link froggy.course.check.Pace} stretches sleeps and allowances to suit
 * the delays that it has seen, and {@link froggy.course.check.AttemptRunner} counts a failure only if it happens again
 * while nothing else runs, and no delay can explain it.
 */
@org.jspecify.annotations.NullMarked
package froggy.course.check;
