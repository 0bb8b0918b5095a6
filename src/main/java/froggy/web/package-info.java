/** Servlets and filters, mapped in web.xml. Start at {@link RunServlet} and the two status servlets. */
@org.jspecify.annotations.NullMarked
package froggy.web;
