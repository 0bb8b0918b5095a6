/** The page of one program, and its remaining work as a download. Start at {@link ProgramServlet}. */
@org.jspecify.annotations.NullMarked
package froggy.console.program;
