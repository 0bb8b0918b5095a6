/** Servlets and filters, mapped in web.xml. The course's routes are {@link RunServlet} and the two status servlets. */
@NullMarked
package froggy.web;

import org.jspecify.annotations.NullMarked;
