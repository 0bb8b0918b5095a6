/**
 * The conformance test behind {@code froggy check}. Start at {@link froggy.check.Check}. A probe sends a
 * scenario, an observation records what the server listed and posted back, and a judge compares that with
 * what the programs mean.
 *
 * <p>A busy machine must not fail a good server. So the judges are strict about order and about anything
 * early, allow seconds for anything late, and a failure counts only if it happens twice.
 */
@org.jspecify.annotations.NullMarked
package froggy.check;
