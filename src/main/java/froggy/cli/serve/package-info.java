/** {@code froggy serve} and its embedded Tomcat. Start at {@link ServeCommand}. */
@org.jspecify.annotations.NullMarked
package froggy.cli.serve;
