/** The lists, the details and the administrator's actions as JSON. Start at {@code ApiServlet}. */
@org.jspecify.annotations.NullMarked
package froggy.console.api;
