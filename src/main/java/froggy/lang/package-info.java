/** The language: expressions, continuations and the interpreter. Pure functions on the JDK alone. */
@NullMarked
package froggy.lang;

import org.jspecify.annotations.NullMarked;
