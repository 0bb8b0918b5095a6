/** The embedded Tomcat of {@code froggy serve}. Start at {@link EmbeddedTomcat}. */
@NullMarked
package froggy.cli.serve;

import org.jspecify.annotations.NullMarked;
