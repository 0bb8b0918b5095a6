/**
 * What an operator uses beyond the three routes. Each feature has a package, with its servlets and their views. Its
 * templates are in {@code src/main/jte/console}, and web.xml maps it. Every page works without its script.
 */
@org.jspecify.annotations.NullMarked
package froggy.console;
