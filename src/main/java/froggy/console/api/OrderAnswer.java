package froggy.console.api;

import froggy.lang.Nanos;
import froggy.server.run.stay.Sender;
import froggy.server.run.stay.StandingOrder;
import froggy.server.run.stay.Stay;
import jakarta.json.bind.annotation.JsonbNillable;
import jakarta.json.bind.annotation.JsonbPropertyOrder;
import org.jspecify.annotations.Nullable;

/** A standing order as the API gives it. Only the answer to lifting one has the field {@code saved}. */
@JsonbPropertyOrder({"id", "name", "sender", "secondsLeft", "caught", "saved"})
record OrderAnswer(
        String id,
        @Nullable String name,
        @Nullable String sender,
        long secondsLeft,
        long caught,
        @JsonbNillable(false) @Nullable Boolean saved) {

    static OrderAnswer of(StandingOrder order, long now, @Nullable Boolean saved) {
        Sender sender = order.selector().sender();
        return new OrderAnswer(
                Stay.formatId(order.id()),
                order.selector().name(),
                sender == null ? null : sender.address(),
                Math.max(0, order.until() - now + Nanos.SECOND - 1) / Nanos.SECOND,
                order.caught(),
                saved);
    }
}
