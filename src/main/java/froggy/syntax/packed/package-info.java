/**
 * The compact bytes that a program is held as, in memory and in the stores. Start at {@link PackedProgram}.
 *
 * <p>A server holds a million programs, and nearly all of them are asleep. As trees of records they would be dozens of
 * objects each, and as JSON about four times as large and slow to read back at every wake-up and restart. One array of
 * bytes is small, and its size is known exactly, so the limit on the heap can be kept. It never travels between
 * servers.
 */
@org.jspecify.annotations.NullMarked
package froggy.syntax.packed;
