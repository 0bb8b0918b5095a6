/**
 * The conformance test behind {@code froggy check}. A probe sends a scenario, an observation records what
 * the server listed and posted back, and a judge compares that with what the programs mean.
 *
 * <p>A busy machine must not fail a good server. So the judges rely on order and on "not before", allow
 * seconds for "by then", and a failure counts only if it happens twice.
 */
@NullMarked
package froggy.check;

import org.jspecify.annotations.NullMarked;
