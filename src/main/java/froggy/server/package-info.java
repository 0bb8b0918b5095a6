/**
 * The assignment: three routes, and running, sending and storing programs. It imports nothing from the packages that
 * add to it, which attach through web.xml. Start at {@link froggy.server.web.RunServlet}; {@link FroggyServer} builds
 * the parts.
 */
@org.jspecify.annotations.NullMarked
package froggy.server;
