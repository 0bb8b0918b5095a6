/** The command line: {@code java -jar froggy.war COMMAND}. Start at {@link Main}. A stock Tomcat never loads it. */
@NullMarked
package froggy.cli;

import org.jspecify.annotations.NullMarked;
