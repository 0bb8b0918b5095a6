/** class.html, class.csv and api/class. Start at {@link froggy.web.classroom.ClassPageServlet}. */
@org.jspecify.annotations.NullMarked
package froggy.web.classroom;
