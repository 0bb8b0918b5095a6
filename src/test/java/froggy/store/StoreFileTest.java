package froggy.store;

import static froggy.lang.Forms.program;
import static froggy.lang.Forms.sleep;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import froggy.host.Clock;
import froggy.host.Meter;
import froggy.host.Store;
import froggy.host.StoreException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StoreFileTest extends StoreRig {
    private Path folder;
    private Path file;
    private Schema schema = Schema.CURRENT;

    @Override
    Store open(Clock clock) {
        return EmbeddedStore.open(new SqliteDisk(folder, schema), history, clock, time, Meter.NONE);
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
                .hasMessage(
                        "Another Froggy server is using %s; stop it, or give this one its own data-dir",
                        folder.toRealPath());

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

    @Test
    void migratesAnOlderStoreWhichAnOlderServerThenLeavesUntouched() throws Exception {
        schema = next("ALTER TABLE stays ADD COLUMN colour TEXT");
        start();
        assertThat(moods()).containsExactly("Ada Lovelace: new");
        stop();

        schema = Schema.CURRENT;
        assertRefusedUntouched("has format " + (schema.format() + 1) + ", from a newer Froggy");
    }

    @Test
    void keepsTheOldFormatWholeWhenAMigrationFails() {
        schema = next("DELETE FROM stays; NONSENSE");
        assertThatThrownBy(this::start).hasMessageContaining("which is still in format " + Schema.CURRENT.format());

        schema = Schema.CURRENT;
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

    private static Schema next(String script) {
        return new Schema(Stream.concat(Schema.CURRENT.scripts().stream(), Stream.of(script))
                .toList());
    }

    private static byte[] replace(byte[] bytes, String old, String replacement) {
        return new String(bytes, ISO_8859_1).replace(old, replacement).getBytes(ISO_8859_1);
    }

    private void assertRefusedUntouched(String message) throws IOException {
        Map<Path, String> before = contents();
        assertThatThrownBy(this::start).isInstanceOf(StoreException.class).hasMessageContaining(message);
        assertThat(contents()).isEqualTo(before);
    }

    private Map<Path, String> contents() throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path each : files.toList()) {
                contents.put(each, HexFormat.of().formatHex(Files.readAllBytes(each)));
            }
        }
        return contents;
    }
}
