package froggy.server.store.sqlite;

import froggy.server.run.stay.StandingOrder;
import froggy.server.run.stay.Stay;
import froggy.server.run.time.Clock;
import froggy.server.store.StoreException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.sqlite.SQLiteConfig;

/** The real SQL on a database in memory, which outlives its simulated process and fails when told to. */
final class SimulatedDisk implements Disk {

    enum Fault {
        NONE,
        FAILS,
        WORKS_BUT_REPORTS_FAILURE
    }

    private final Connection db;
    private final SqliteSession session;
    private final Supplier<Fault> faults;
    private final Runnable afterCommit;

    SimulatedDisk(Supplier<Fault> faults, Runnable afterCommit) throws SQLException {
        this.faults = faults;
        this.afterCommit = afterCommit;
        db = new SQLiteConfig().createConnection("jdbc:sqlite::memory:");
        SqliteSchema.CURRENT.migrate(db, 0);
        session = new SqliteSession(db);
    }

    List<Stay> stays() {
        List<Stay> stays = new ArrayList<>();
        try (Statement statement = db.createStatement()) {
            SqliteRows.readAll(statement, stays::add);
            return stays;
        } catch (SQLException failure) {
            throw new AssertionError(failure);
        }
    }

    @Override
    public Optional<Clock.Checkpoint> load(Consumer<Stay> each, Consumer<StandingOrder> orders) {
        try (Statement statement = db.createStatement()) {
            SqliteRows.readOrders(statement).forEach(orders);
        } catch (SQLException failure) {
            throw new AssertionError(failure);
        }
        stays().forEach(each);
        return Optional.empty();
    }

    @Override
    public void commit(Consumer<SqliteSession> work) {
        Fault fault = faults.get();
        session.commit(transaction -> {
            work.accept(transaction);
            if (fault == Fault.FAILS) {
                throw new StoreException("simulated");
            }
        });
        afterCommit.run();
        if (fault == Fault.WORKS_BUT_REPORTS_FAILURE) {
            throw new StoreException("simulated");
        }
    }

    @Override
    public void restoreReserve() {}

    @Override
    public Optional<Stay> read(long id) {
        return session.read(id);
    }

    @Override
    public void close() {
        session.close();
    }
}
