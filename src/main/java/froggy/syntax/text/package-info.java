/** The Racket-like text that people write. Start at {@link FrogParser}. */
@org.jspecify.annotations.NullMarked
package froggy.syntax.text;
