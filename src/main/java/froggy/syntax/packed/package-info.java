/** The compact bytes that the stores keep. Start at {@link PackedProgram}. */
@NullMarked
package froggy.syntax.packed;

import org.jspecify.annotations.NullMarked;
