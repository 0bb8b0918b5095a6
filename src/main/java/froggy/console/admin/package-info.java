/** Cancelling, retrying and discarding programs, and who may do so. Start at {@link ActionServlet}. */
@org.jspecify.annotations.NullMarked
package froggy.console.admin;
