/** What status.html shows. Start at {@link StatusPage}; the templates are in {@code src/main/jte/server}. */
@org.jspecify.annotations.NullMarked
package froggy.server.status;
