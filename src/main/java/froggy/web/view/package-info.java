/**
 * What the pages and the API show, as values of a bounded size. Start at {@link froggy.web.view.StaySnapshot}.
 * The templates are in {@code src/main/jte}.
 */
@org.jspecify.annotations.NullMarked
package froggy.web.view;
