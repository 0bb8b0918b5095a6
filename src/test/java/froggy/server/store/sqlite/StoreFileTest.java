package froggy.server.store.sqlite;

import static froggy.lang.Forms.mood;
import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import froggy.server.run.MetricsRecorder;
import froggy.server.run.time.Clock;
import froggy.server.store.Store;
import froggy.server.store.StoreException;
import froggy.server.store.StoreFixture;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sqlite.SQLiteConfig;

class StoreFileTest extends StoreFixture {
    private Path folder;
    private Path file;
    private SqliteSchema schema = SqliteSchema.CURRENT;

    @Override
    protected Store open(Clock clock) {
        return new SqliteStore(new SqliteDisk(folder, schema), history, clock, time, MetricsRecorder.NONE);
    }

    @BeforeEach
    void storeOneProgram(@TempDir Path temp) throws Exception {
        folder = temp.resolve("an odd name? 100% #1");
        file = folder.resolve("froggy.db");
        start();
        run(program("Ada Lovelace", sleep(9)));
        stop();
    }

    @Test
    void keepsASecondServerOutUntilTheFirstStops() throws Exception {
        start();
        assertThatThrownBy(() -> open(time.newClock()))
                .hasMessageStartingWith("Another Froggy server is using %s, in this same Tomcat", folder.toRealPath())
                .hasMessageContaining("keep the data-dir: stop and undeploy the old version, then start this one");

        restart(0);
        assertThat(moods()).containsExactly("Ada Lovelace: new");
    }

    static Stream<Named<UnaryOperator<byte[]>>> damages() {
        return Stream.of(
                Named.of("emptied", bytes -> new byte[0]),
                Named.of("cut short", bytes -> Arrays.copyOf(bytes, bytes.length / 2)),
                Named.of("not a database", bytes -> "ribbit".repeat(1000).getBytes(ISO_8859_1)),
                Named.of("a page overwritten", bytes -> {
                    Arrays.fill(bytes, 4096, 8192, (byte) 0x55);
                    return bytes;
                }),
                Named.of("a letter of a program changed", bytes -> replace(bytes, "Lovelace", "Lovelice")),
                Named.of("a state changed", bytes -> replace(bytes, "RUNNING", "RUNNIER")));
    }

    @ParameterizedTest
    @MethodSource("damages")
    void reportsADamagedStoreAndLeavesItUntouched(UnaryOperator<byte[]> damage) throws IOException {
        Files.write(file, damage.apply(Files.readAllBytes(file)));

        assertRefusedUntouched("froggy.db is damaged or unreadable, and was left untouched");
    }

    @ParameterizedTest
    @MethodSource("damages")
    void findsDamageBeforeAnUpgradeChangesTheFile(UnaryOperator<byte[]> damage) throws IOException {
        schema = next("ALTER TABLE stays ADD COLUMN colour TEXT");

        reportsADamagedStoreAndLeavesItUntouched(damage);
    }

    @Test
    void refusesALaterLogBesideARestoredBackupUntilItIsMovedAway() throws Exception {
        byte[] backup = Files.readAllBytes(file);
        Path log = leaveALogBehind();
        Files.write(file, backup);

        assertRefusedUntouched("froggy.db-wal does not belong to");

        Files.delete(log);
        start();
        assertThat(moods()).containsExactly("Ada Lovelace: new");
    }

    @Test
    void blamesTheLogWhenOnlyTheLogMakesAnUnmarkedBackupUnsound() throws Exception {
        start();
        byte[] backupInWalMode = Files.readAllBytes(file);
        stop();
        leaveALogBehind();
        Files.write(file, backupInWalMode);

        assertRefusedUntouched("froggy.db-wal does not belong to");
    }

    /** Grows the store in one run, and keeps the log of the next as a crash would. */
    private Path leaveALogBehind() throws Exception {
        start();
        for (int i = 0; i < 20; i++) {
            run(program("grows " + i, mood("x".repeat(3000)), sleep(9)));
        }
        restart(0);
        run(program("in the log", mood("x".repeat(3000)), sleep(9)));
        Path log = folder.resolve("froggy.db-wal");
        byte[] bytes = Files.readAllBytes(log);
        stop();
        return Files.write(log, bytes);
    }

    @Test
    void saysWhenAnotherProgramHasTheStoreOpen() throws Exception {
        try (Connection other = new StoreFile(file, schema).openForWriting()) {
            assertThat(SqliteSchema.inspect(other.createStatement())).isEqualTo(schema.format());

            assertThatThrownBy(this::start).hasMessageEndingWith("has it open. Close that and start again");
        }
    }

    @Test
    void asksForSyncsThatReachTheDrive() throws Exception {
        try (Connection db = new StoreFile(file, schema).openForWriting();
                ResultSet setting = db.createStatement().executeQuery("PRAGMA fullfsync")) {
            assertThat(setting.getBoolean(1)).isTrue();
        }
    }

    @Test
    void migratesAnOlderStoreWhichAnOlderServerThenLeavesUntouched() throws Exception {
        schema = next("ALTER TABLE stays ADD COLUMN colour TEXT");
        start();
        assertThat(moods()).containsExactly("Ada Lovelace: new");
        stop();

        schema = SqliteSchema.CURRENT;
        assertRefusedUntouched("has format " + (schema.format() + 1) + ", from a newer Froggy");
    }

    @Test
    void keepsTheOldFormatWholeWhenAMigrationFails() {
        schema = next("DELETE FROM stays; NONSENSE");
        assertThatThrownBy(this::start)
                .hasMessageContaining("which is still in format " + SqliteSchema.CURRENT.format());

        schema = SqliteSchema.CURRENT;
        start();
        assertThat(moods()).containsExactly("Ada Lovelace: new");
    }

    @Test
    void saysWhenTheFolderCannotBeUsed() {
        folder = file.resolve("below a file");

        assertThatThrownBy(this::start)
                .hasMessageStartingWith("Cannot use " + folder)
                .hasMessageEndingWith("set data-dir to a folder that can be written");
    }

    private static SqliteSchema next(String script) {
        return new SqliteSchema(Stream.concat(SqliteSchema.CURRENT.scripts().stream(), Stream.of(script))
                .toList());
    }

    private static byte[] replace(byte[] bytes, String old, String replacement) {
        return new String(bytes, ISO_8859_1).replace(old, replacement).getBytes(ISO_8859_1);
    }

    private void assertRefusedUntouched(String message) throws IOException {
        Map<Path, ByteBuffer> before = contents();
        assertThatThrownBy(this::start).isInstanceOf(StoreException.class).hasMessageContaining(message);
        assertThat(contents()).isEqualTo(before);
    }

    private Map<Path, ByteBuffer> contents() throws IOException {
        Map<Path, ByteBuffer> contents = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path each : files.toList()) {
                contents.put(each, ByteBuffer.wrap(Files.readAllBytes(each)));
            }
        }
        return contents;
    }

    /** On Linux a path that starts with two slashes is an ordinary one, so the first folder can stand for the host. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void opensAFileWhoseUriHasAHostAsOnAWindowsNetworkFolder(@TempDir Path share) throws SQLException {
        Path file = share.resolve("a b?.db");
        URI withHost = URI.create("file:/" + file.toUri().getRawPath());
        assertThat(withHost.getRawAuthority()).isNotNull();

        new SQLiteConfig().createConnection(StoreFile.url(withHost)).close();

        assertThat(file).exists();
    }
}
