/** The three routes: {@link RunServlet}, {@link JsonStatusServlet} and {@link StatusServlet}. */
@org.jspecify.annotations.NullMarked
package froggy.server.web;
