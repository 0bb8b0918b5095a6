/** The servlets and views of class.html, class.csv, travellers.html and api/class. Start at {@link ClassPageServlet}. */
@org.jspecify.annotations.NullMarked
package froggy.course.watch.web;
