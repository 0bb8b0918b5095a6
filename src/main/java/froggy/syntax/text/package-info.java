/** The Racket-like text that people write. Start at {@link FrogParser}. */
@NullMarked
package froggy.syntax.text;

import org.jspecify.annotations.NullMarked;
