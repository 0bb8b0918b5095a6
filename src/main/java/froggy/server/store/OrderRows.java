package froggy.server.store;

import froggy.server.run.stay.Selector;
import froggy.server.run.stay.Sender;
import froggy.server.run.stay.StandingOrder;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** A {@link StandingOrder} as both stores keep it. */
public final class OrderRows {
    public static final String COLUMNS = "id, name, sender, until, caught";

    private OrderRows() {}

    /** In the order of {@link #COLUMNS}. */
    public static @Nullable Object[] values(StandingOrder order) {
        String name = order.selector().name();
        Sender sender = order.selector().sender();
        return new @Nullable Object[] {
            order.id(),
            name == null ? null : Selector.encodeName(name),
            sender == null ? null : sender.address(),
            order.until(),
            order.caught()
        };
    }

    public static StandingOrder read(ResultSet row) throws SQLException {
        byte[] name = row.getBytes("name");
        String sender = row.getString("sender");
        Selector selector = new Selector(
                name == null ? null : Selector.decodeName(name), sender == null ? null : new Sender(sender));
        return new StandingOrder(row.getLong("id"), selector, row.getLong("until"), row.getLong("caught"));
    }
}
