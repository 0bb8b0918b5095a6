/** The command line: {@code java -jar froggy.war COMMAND}. A stock Tomcat never loads this package. */
@NullMarked
package froggy.cli;

import org.jspecify.annotations.NullMarked;
