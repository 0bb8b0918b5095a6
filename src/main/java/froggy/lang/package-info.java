/** The language: expressions, continuations and the interpreter. Pure functions on the JDK alone. */
@org.jspecify.annotations.NullMarked
package froggy.lang;
