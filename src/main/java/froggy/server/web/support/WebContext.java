package froggy.server.web.support;

import froggy.server.EarlierStores;
import froggy.server.FroggyServer;
import froggy.server.web.refusals.RefusalLog;
import froggy.server.web.refusals.WarningLog;
import froggy.server.web.upload.FormReceiver;
import froggy.server.web.upload.UploadReceiver;
import jakarta.servlet.ServletContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * What the servlets share. {@link FroggyContextListener} keeps it in an attribute of the servlet context.
 *
 * @param dataDirs every folder that may hold this server's data, now or from an earlier setting; they need not exist
 */
public record WebContext(
        FroggyServer server,
        UploadReceiver uploads,
        FormReceiver forms,
        List<Path> dataDirs,
        EarlierStores earlierStores,
        RefusalLog refusals,
        WarningLog warnings,
        ArrivalHook arrivalHook) {
    public static final String ATTRIBUTE = WebContext.class.getName();

    public static WebContext of(ServletContext context) {
        return (WebContext) Objects.requireNonNull(context.getAttribute(ATTRIBUTE), "Froggy has not started");
    }
}
