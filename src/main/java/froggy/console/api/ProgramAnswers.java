package froggy.console.api;

import froggy.console.program.ProgramPage;
import froggy.lang.Nanos;
import froggy.server.run.stay.StayCounts;
import froggy.server.run.stay.StayList;
import froggy.server.run.stay.StayQuery.Page;
import froggy.server.status.Formats;
import froggy.server.status.ListParameters;
import froggy.server.status.StaySnapshot;
import jakarta.json.bind.annotation.JsonbNillable;
import jakarta.json.bind.annotation.JsonbProperty;
import jakarta.json.bind.annotation.JsonbPropertyOrder;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The answers of {@code api/programs}. A field that does not apply is null. {@code home} is this server's URL. */
final class ProgramAnswers {
    private ProgramAnswers() {}

    @JsonbPropertyOrder({"counts", "programs", "nextPage", "previousPage", "matches"})
    record Listing(
            Map<String, Long> counts,
            List<Summary> programs,
            @Nullable String nextPage,
            @Nullable String previousPage,
            long matches) {

        static Listing of(String home, ListParameters parameters, StayCounts counts, Page<StaySnapshot> page) {
            Map<String, Long> countsByTab = new LinkedHashMap<>();
            for (StayList list : StayList.values()) {
                countsByTab.put(Formats.word(list), counts.of(list));
            }
            return new Listing(
                    countsByTab,
                    page.items().stream()
                            .map(stay -> Summary.of(home, stay, null))
                            .toList(),
                    link(home, parameters, page.next()),
                    link(home, parameters, page.previous()),
                    page.matches().orElse(counts.of(parameters.list())));
        }

        private static @Nullable String link(String home, ListParameters parameters, OptionalLong after) {
            return after.isEmpty()
                    ? null
                    : parameters.pageAfter(after.getAsLong()).link(home + "api/programs");
        }
    }

    /** Only the answer to an action has {@code saved}. A renamed field needs {@code JsonbNillable} to keep its null. */
    @JsonbPropertyOrder({
        "id",
        "url",
        "name",
        "mood",
        "state",
        "elapsed",
        "length",
        "to",
        "failures",
        "reason",
        "mayHaveArrived",
        "saved"
    })
    record Summary(
            String id,
            String url,
            String name,
            String mood,
            String state,
            @Nullable BigDecimal elapsed,
            @Nullable BigDecimal length,
            @JsonbProperty("goto") @JsonbNillable @Nullable String to,
            int failures,
            @Nullable String reason,
            boolean mayHaveArrived,
            @JsonbNillable(false) @Nullable Boolean saved) {

        static Summary of(String home, StaySnapshot stay, @Nullable Boolean saved) {
            return new Summary(
                    stay.formattedId(),
                    home + stay.pagePath(),
                    stay.name(),
                    stay.mood(),
                    Formats.word(stay.phase()),
                    seconds(stay.elapsed()),
                    seconds(stay.length()),
                    textOrNull(stay.destination()),
                    stay.failures(),
                    textOrNull(stay.reason()),
                    stay.mayHaveArrived(),
                    saved);
        }
    }

    /** It repeats the fields of {@link Summary}, because JSON-B cannot write one record's fields into another. */
    @JsonbPropertyOrder({
        "id",
        "url",
        "name",
        "mood",
        "state",
        "elapsed",
        "length",
        "to",
        "failures",
        "reason",
        "mayHaveArrived",
        "previous",
        "next",
        "remaining",
        "timeline"
    })
    record Detail(
            String id,
            String url,
            String name,
            String mood,
            String state,
            @Nullable BigDecimal elapsed,
            @Nullable BigDecimal length,
            @JsonbProperty("goto") @JsonbNillable @Nullable String to,
            int failures,
            @Nullable String reason,
            boolean mayHaveArrived,
            @Nullable String previous,
            @Nullable String next,
            String remaining,
            List<Span> timeline) {

        static Detail of(String home, ProgramPage page) {
            Summary summary = Summary.of(home, page.stay(), null);
            return new Detail(
                    summary.id,
                    summary.url,
                    summary.name,
                    summary.mood,
                    summary.state,
                    summary.elapsed,
                    summary.length,
                    summary.to,
                    summary.failures,
                    summary.reason,
                    summary.mayHaveArrived,
                    textOrNull(page.stay().previousUrl()),
                    textOrNull(page.stay().nextUrl()),
                    home + page.stay().downloadPath(),
                    page.chart().timeline().spans().stream()
                            .map(span -> new Span(span.mood(), seconds(span.start()), seconds(span.end())))
                            .toList());
        }
    }

    @JsonbPropertyOrder({"mood", "start", "end"})
    record Span(
            String mood,
            @Nullable BigDecimal start,
            @Nullable BigDecimal end) {}

    private static @Nullable String textOrNull(String text) {
        return text.isEmpty() ? null : text;
    }

    private static @Nullable BigDecimal seconds(long nanos) {
        BigDecimal seconds = BigDecimal.valueOf(nanos, 9).stripTrailingZeros();
        return nanos == Nanos.NEVER ? null : seconds.setScale(Math.max(0, seconds.scale()));
    }
}
