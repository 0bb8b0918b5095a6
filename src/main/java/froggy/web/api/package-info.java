/** The lists, the details and the administrator's actions as JSON. Start at {@code ApiServlet}. */
@NullMarked
package froggy.web.api;

import org.jspecify.annotations.NullMarked;
