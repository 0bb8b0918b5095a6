package froggy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportOutputTest {
    @TempDir
    private Path folder;

    @Test
    void nothingChangesUntilTheReportIsWritten() throws IOException {
        Path old = Files.writeString(folder.resolve("old.csv"), "earlier");
        ReportOutput output = new ReportOutput(old);
        new ReportOutput(folder.resolve("new.csv"));
        assertThat(old).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("old.csv");
        output.write("later");
        assertThat(old).hasContent("later");
        assertThat(folder.toFile().list()).containsExactly("old.csv");
    }

    @Test
    void aReportThatCannotBeWrittenLeavesTheOthersAsTheyWere() throws IOException {
        Path old = Files.writeString(folder.resolve("old.csv"), "earlier");
        Path gone = Files.createDirectory(folder.resolve("gone"));
        Map<ReportOutput, String> reports = new LinkedHashMap<>();
        reports.put(new ReportOutput(old), "later");
        reports.put(new ReportOutput(gone.resolve("out.html")), "page");
        Files.delete(gone);
        assertThatThrownBy(() -> ReportOutput.writeAll(reports))
                .hasMessage("Cannot write " + gone.resolve("out.html") + ": No such file or directory");
        assertThat(old).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactly("old.csv");
    }

    @Test
    void aBadPathFailsAtOnce() {
        assertThatThrownBy(() -> new ReportOutput(folder)).hasMessageEndingWith("Is a directory");
        assertThatThrownBy(() -> new ReportOutput(folder.resolve("no/out.csv")))
                .hasMessageEndingWith("No such file or directory");
    }

    @Test
    void aLinkAndItsTargetsPermissionsStay() throws IOException {
        Path target = Files.writeString(folder.resolve("private.csv"), "earlier");
        Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), target.getFileName());
        new ReportOutput(link).write("later");
        assertThat(link).isSymbolicLink();
        assertThat(target).hasContent("later");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(target)))
                .isEqualTo("rw-------");
    }

    @Test
    void findsOneFileUnderTwoNames() throws IOException {
        Path file = folder.resolve("out.csv");
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), file);
        assertThat(ReportOutput.repeated(file, null, folder.resolve("./out.csv")))
                .isPresent();
        assertThat(ReportOutput.repeated(file, link)).contains(link);
        assertThat(ReportOutput.repeated(file, null, null, folder.resolve("out.html")))
                .isEmpty();
    }
}
