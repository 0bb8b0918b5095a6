/** Servlets and filters, mapped in web.xml. Start at {@link RunServlet} and the two status servlets. */
@NullMarked
package froggy.web;

import org.jspecify.annotations.NullMarked;
