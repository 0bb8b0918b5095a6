package froggy.server.web.upload;

import froggy.server.config.Settings;
import froggy.server.config.Settings.OverLimit;
import froggy.server.run.executor.BusyException;
import froggy.server.run.executor.HeapBudget;
import froggy.server.run.time.Deadlines;
import froggy.server.web.support.Response;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;

/**
 * Receives the forms that pages post. They have limits of their own, so that they never take a peer's place.
 *
 * <p>A form's servlet is called twice. The first call starts reading the body, which holds no thread. Once that is
 * whole, the container calls the servlet again, and the answer is made and written like any other page.
 */
public final class FormReceiver {
    private static final int MAX_FORMS = 64;
    private static final String ATTRIBUTE = FormReceiver.class.getName();

    private final UploadLimits limits;

    public FormReceiver(Settings settings, HeapBudget heap, Deadlines deadlines) {
        this.limits = new UploadLimits(
                new ConcurrencyLimiter(MAX_FORMS, OverLimit.KILL_NEW),
                heap::reserveForm,
                deadlines,
                settings.bodyTimeout(),
                BusyException.DETAIL);
    }

    /** The handler's response, or nothing at the first call. */
    public Optional<Response> receive(HttpServletRequest request, int maxBytes, Function<byte[], Response> handler)
            throws IOException {
        if (request.getAttribute(ATTRIBUTE) instanceof Form form) {
            request.removeAttribute(ATTRIBUTE);
            return Optional.of(form.handle(handler));
        }
        Form form = new Form();
        request.setAttribute(ATTRIBUTE, form);
        new Upload(
                        limits,
                        new BodyReader(request, maxBytes),
                        new AsyncResponder(request.startAsync()),
                        form::arrived,
                        failed -> {})
                .begin();
        return Optional.empty();
    }

    /** Carries the body from the first call to the second. */
    private static final class Form {
        private volatile byte[] body = new byte[0];
        private volatile Runnable release = () -> {};

        void arrived(byte[] bytes, Upload upload) {
            body = bytes;
            release = upload::releaseBody;
            upload.dispatch();
        }

        Response handle(Function<byte[], Response> handler) {
            try {
                return handler.apply(body);
            } finally {
                body = new byte[0];
                release.run();
            }
        }
    }
}
