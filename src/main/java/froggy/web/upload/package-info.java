/** Reads request bodies within limits, without holding a thread. Start at {@link UploadReceiver}. */
@NullMarked
package froggy.web.upload;

import org.jspecify.annotations.NullMarked;
