/**
 * Programs written down: the JSON that travels, the text that people write, and the packed form that
 * is stored. Every check on untrusted programs is here. Start at {@link ProgramReader}.
 */
@org.jspecify.annotations.NullMarked
package froggy.syntax;
