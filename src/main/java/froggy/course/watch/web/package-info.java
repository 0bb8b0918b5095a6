/** class.html, class.csv and api/class. Start at {@link froggy.course.watch.web.ClassPageServlet}. */
@org.jspecify.annotations.NullMarked
package froggy.course.watch.web;
