package froggy.course.watch;

import froggy.client.ServerUrl;
import froggy.course.travel.Route;
import froggy.course.travel.TravellerEvent;
import froggy.syntax.json.Json;
import jakarta.json.JsonArray;
import jakarta.json.JsonArrayBuilder;
import jakarta.json.JsonReader;
import jakarta.json.JsonString;
import java.io.StringReader;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/**
 * Two columns of the ledger, each an array of arrays. A route has {@code [stay in milliseconds, [url, ...]]} for each
 * leg, and an event is {@code [time, kind, leg, detail, body]}.
 */
final class LedgerJson {
    private LedgerJson() {}

    static String writeRoute(Route route) {
        return write(route.legs().stream()
                .map(leg -> Json.PROVIDER
                        .createArrayBuilder()
                        .add(leg.stay().toMillis())
                        .add(Json.PROVIDER.createArrayBuilder(
                                leg.servers().stream().map(ServerUrl::toString).toList()))));
    }

    static Route readRoute(String json) {
        return new Route(read(json)
                .map(leg -> new Route.Leg(
                        leg.getJsonArray(1).getValuesAs((JsonString url) -> ServerUrl.parse(url.getString())),
                        Duration.ofMillis(leg.getJsonNumber(0).longValue())))
                .toList());
    }

    static String writeEvents(List<TravellerEvent> events) {
        return write(events.stream()
                .map(event -> Json.PROVIDER
                        .createArrayBuilder()
                        .add(event.time().toEpochMilli())
                        .add(event.kind().name())
                        .add(event.leg())
                        .add(event.detail())
                        .add(event.body())));
    }

    static List<TravellerEvent> readEvents(String json) {
        return read(json)
                .map(event -> new TravellerEvent(
                        Instant.ofEpochMilli(event.getJsonNumber(0).longValue()),
                        TravellerEvent.Kind.valueOf(event.getString(1)),
                        event.getInt(2),
                        event.getString(3),
                        event.getString(4)))
                .toList();
    }

    private static String write(Stream<JsonArrayBuilder> rows) {
        JsonArrayBuilder all = Json.PROVIDER.createArrayBuilder();
        rows.forEach(all::add);
        return Json.ascii(all.build().toString());
    }

    private static Stream<JsonArray> read(String json) {
        try (JsonReader reader = Json.PROVIDER.createReader(new StringReader(json))) {
            return reader.readArray().getValuesAs(JsonArray.class).stream();
        }
    }
}
