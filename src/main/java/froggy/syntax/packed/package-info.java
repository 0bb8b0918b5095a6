/** The compact bytes that the stores keep. */
@NullMarked
package froggy.syntax.packed;

import org.jspecify.annotations.NullMarked;
