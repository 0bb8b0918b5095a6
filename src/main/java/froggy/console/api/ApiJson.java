package froggy.console.api;

import static froggy.syntax.json.Json.PROVIDER;

import froggy.console.program.ProgramPage;
import froggy.lang.Nanos;
import froggy.lang.analysis.Timeline;
import froggy.server.run.ActionResult;
import froggy.server.run.AdminActions;
import froggy.server.run.BulkResult;
import froggy.server.run.stay.Sender;
import froggy.server.run.stay.StandingOrder;
import froggy.server.run.stay.Stay;
import froggy.server.run.stay.StayCounts;
import froggy.server.run.stay.StayList;
import froggy.server.run.stay.StayQuery.Page;
import froggy.server.status.Formats;
import froggy.server.status.ListParameters;
import froggy.server.status.StaySnapshot;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonValue;
import java.math.BigDecimal;
import java.util.List;

/**
 * Builds the API's responses. Every field is always there, and is null where it does not apply.
 *
 * @param home this server's URL
 */
record ApiJson(String home) {

    JsonObject list(ListParameters parameters, StayCounts counts, Page<StaySnapshot> page) {
        JsonObjectBuilder countsByTab = PROVIDER.createObjectBuilder();
        for (StayList list : StayList.values()) {
            countsByTab.add(Formats.word(list), counts.of(list));
        }
        JsonArrayBuilder programs = PROVIDER.createArrayBuilder();
        page.items().forEach(stay -> programs.add(summary(stay)));
        String next = page.next().isEmpty()
                ? ""
                : parameters.pageAfter(page.next().getAsLong()).link(home + "api/programs");
        return PROVIDER.createObjectBuilder()
                .add("counts", countsByTab)
                .add("programs", programs)
                .add("nextPage", textOrNull(next))
                .build();
    }

    JsonObject detail(ProgramPage page) {
        JsonArrayBuilder spans = PROVIDER.createArrayBuilder();
        for (Timeline.Span span : page.chart().timeline().spans()) {
            spans.add(PROVIDER.createObjectBuilder()
                    .add("mood", span.mood())
                    .add("start", seconds(span.start()))
                    .add("end", seconds(span.end())));
        }
        return summary(page.stay())
                .add("previous", textOrNull(page.stay().previousUrl()))
                .add("next", textOrNull(page.stay().nextUrl()))
                .add("remaining", home + page.stay().downloadPath())
                .add("timeline", spans)
                .build();
    }

    JsonObject outcome(ActionResult.Done done, long now) {
        return summary(StaySnapshot.of(done.stay(), now))
                .add("saved", done.saved())
                .build();
    }

    static JsonObject bulkResult(BulkResult result, long now) {
        return PROVIDER.createObjectBuilder()
                .add("cancelled", result.cancelled())
                .add("discarded", result.discarded())
                .add("sending", result.sending())
                .add("saved", result.saved())
                .add(
                        "order",
                        result.order()
                                .<JsonValue>map(it -> order(it, now).build())
                                .orElse(JsonValue.NULL))
                .build();
    }

    static JsonObject orders(List<StandingOrder> orders, long now) {
        JsonArrayBuilder array = PROVIDER.createArrayBuilder();
        orders.forEach(order -> array.add(order(order, now)));
        return PROVIDER.createObjectBuilder().add("orders", array).build();
    }

    static JsonObject lifted(AdminActions.Lifted lifted, long now) {
        return order(lifted.order(), now).add("saved", lifted.saved()).build();
    }

    private static JsonObjectBuilder order(StandingOrder order, long now) {
        String name = order.selector().name();
        Sender sender = order.selector().sender();
        return PROVIDER.createObjectBuilder()
                .add("id", Stay.formatId(order.id()))
                .add("name", name == null ? JsonValue.NULL : PROVIDER.createValue(name))
                .add("sender", sender == null ? JsonValue.NULL : PROVIDER.createValue(sender.address()))
                .add("secondsLeft", Math.max(0, order.until() - now + Nanos.SECOND - 1) / Nanos.SECOND)
                .add("caught", order.caught());
    }

    private JsonObjectBuilder summary(StaySnapshot stay) {
        return PROVIDER.createObjectBuilder()
                .add("id", stay.formattedId())
                .add("url", home + stay.pagePath())
                .add("name", stay.name())
                .add("mood", stay.mood())
                .add("state", Formats.word(stay.phase()))
                .add("elapsed", seconds(stay.elapsed()))
                .add("length", seconds(stay.length()))
                .add("goto", textOrNull(stay.destination()))
                .add("failures", stay.failures())
                .add("reason", textOrNull(stay.reason()));
    }

    private static JsonValue textOrNull(String text) {
        return text.isEmpty() ? JsonValue.NULL : PROVIDER.createValue(text);
    }

    private static JsonValue seconds(long nanos) {
        BigDecimal seconds = BigDecimal.valueOf(nanos, 9).stripTrailingZeros();
        return nanos == Nanos.NEVER
                ? JsonValue.NULL
                : PROVIDER.createValue(seconds.setScale(Math.max(0, seconds.scale())));
    }
}
