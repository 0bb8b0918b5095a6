/** An operator's own static files. */
@NullMarked
package froggy.web.files;

import org.jspecify.annotations.NullMarked;
