/** The command line: {@code java -jar froggy.war COMMAND}. Start at {@link Main}. A stock Tomcat never loads it. */
@org.jspecify.annotations.NullMarked
package froggy.cli;
