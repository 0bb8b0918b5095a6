package froggy.console.monitoring;

import froggy.server.web.support.FroggyServlet;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** {@code GET metrics}, in the Prometheus text format. */
public final class MetricsServlet extends FroggyServlet {
    private static final long serialVersionUID = 1;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.setContentType(PrometheusTextFormatWriter.CONTENT_TYPE);
        PrometheusTextFormatWriter.create()
                .write(
                        response.getOutputStream(),
                        MetricsListener.metricsOf(getServletContext()).scrape());
    }
}
