package froggy.web;

import froggy.server.EarlierStores;
import froggy.server.FroggyServer;
import froggy.web.files.StaticFiles;
import froggy.web.refusals.RefusalLog;
import froggy.web.refusals.WarningLog;
import froggy.web.upload.UploadReceiver;
import jakarta.servlet.ServletContext;
import java.util.Objects;

/** What the servlets share. {@link FroggyContextListener} keeps it in an attribute of the servlet context. */
public record WebContext(
        FroggyServer server,
        UploadReceiver uploads,
        StaticFiles staticFiles,
        EarlierStores earlierStores,
        RefusalLog refusals,
        WarningLog warnings) {
    static final String ATTRIBUTE = WebContext.class.getName();

    public static WebContext of(ServletContext context) {
        return (WebContext) Objects.requireNonNull(context.getAttribute(ATTRIBUTE), "Froggy has not started");
    }
}
