/** Serves an operator's own static files. Start at {@link FilesServlet}. */
@org.jspecify.annotations.NullMarked
package froggy.console.files;
