/** What all servlets share: the start-up, the base classes, responses, the page frame and the security filter. */
@org.jspecify.annotations.NullMarked
package froggy.server.web.support;
