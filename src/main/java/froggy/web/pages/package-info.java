/**
 * The HTML pages, each of which works without its script. A new page takes a template in {@code src/main/jte}, a
 * method in {@link froggy.web.pages.Templates}, a servlet like {@code ProgramServlet} and a mapping in web.xml.
 */
@org.jspecify.annotations.NullMarked
package froggy.web.pages;
