package froggy.server.store.sqlite;

import static org.assertj.core.api.Assertions.assertThat;

import froggy.server.run.stay.Receipt;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The limit on the number of receipts, at a smaller number than {@code Receipt.MAX_KEPT}. */
class ReceiptSweepTest {
    private static final int MAX_RECEIPTS = 2000;

    @TempDir
    Path folder;

    private long kept;

    private static Receipt receipt(long number) {
        Random random = new Random(number);
        return new Receipt(new UUID(random.nextLong(), random.nextLong()), 1, number, 0);
    }

    /** Sweeps after each {@link #MAX_RECEIPTS} receipts, and returns the size of the file. */
    private long keepAndSweep(int times) throws IOException {
        try (Disk disk = new SqliteDisk(folder, SqliteSchema.CURRENT)) {
            disk.load(stay -> {}, order -> {});
            for (int i = 0; i < times; i++) {
                disk.commit(this::keepAndSweep);
            }
        }
        return Files.size(folder.resolve(SqliteDisk.FILE));
    }

    private void keepAndSweep(SqliteSession session) {
        for (int i = 0; i < MAX_RECEIPTS; i++) {
            kept++;
            session.putReceiptUnlessCovered(receipt(kept), kept);
        }
        session.deleteOldReceipts(0, MAX_RECEIPTS);
        assertThat(session.findReceipt(receipt(kept - MAX_RECEIPTS).key())).isEmpty();
        assertThat(session.findReceipt(receipt(kept - MAX_RECEIPTS + 1).key())).isPresent();
    }

    @Test
    void keepsTheNewestAndReusesTheSpaceOfTheOthers() throws IOException {
        long full = keepAndSweep(3);

        assertThat(keepAndSweep(10)).isLessThan(full * 5 / 4);
    }
}
