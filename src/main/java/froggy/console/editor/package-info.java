/** new.html, where a program is written, previewed and started. Start at {@link NewProgramServlet}. */
@org.jspecify.annotations.NullMarked
package froggy.console.editor;
