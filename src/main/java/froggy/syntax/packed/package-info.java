/** The compact bytes that the stores keep. Start at {@link PackedProgram}. */
@org.jspecify.annotations.NullMarked
package froggy.syntax.packed;
