/** Serves an operator's own static files. Start at {@link FilesServlet}. */
@NullMarked
package froggy.web.files;

import org.jspecify.annotations.NullMarked;
