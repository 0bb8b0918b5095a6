/** {@code froggy serve} and its embedded Tomcat. Start at {@link ServeCommand}. */
@NullMarked
package froggy.cli.serve;

import org.jspecify.annotations.NullMarked;
