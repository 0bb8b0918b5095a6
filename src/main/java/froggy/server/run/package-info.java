/** The life of a stay, from its arrival to its end. Start at {@link ProgramRunner}. */
@org.jspecify.annotations.NullMarked
package froggy.server.run;
