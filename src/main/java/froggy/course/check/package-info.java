/**
 * The conformance test behind {@code froggy check}. Start at {@link Check}. A probe sends a scenario, an observation
 * records what the server listed and posted back, and a judge compares that with what the programs mean. {@link
 * GotoListener}, {@link StatusPoller} and {@link GotoJudge} also serve the ring of {@code froggy class}.
 *
 * <p>{@link ProbeSuite} lists the probes, and {@link ProbeRunner} keeps one fault from failing them all. What a server
 * must accept and what it may send both come from {@link froggy.course.check.scenario.Liberty}.
 *
 * <p>Slowness must not fail a correct server. So {@link Pace} lengthens sleeps and allowances to suit the delays that
 * it has seen, and {@link AttemptRunner} counts a failure only if it happens again while nothing else runs, and no
 * delay can explain it.
 *
 * <p>Gotos come to a listener of our own, on a plain socket, because the checker must show a student the request that
 * was really sent. Tomcat would answer a malformed request itself, and no servlet would see it. The listener keeps
 * what it could read, such as a body that is shorter than its Content-Length, and reports that as the fault.
 */
@org.jspecify.annotations.NullMarked
package froggy.course.check;
