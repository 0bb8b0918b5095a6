/** Reads request bodies, and refuses those that are too large, too slow or too many. Start at {@link Upload}. */
@org.jspecify.annotations.NullMarked
package froggy.server.web.upload;
