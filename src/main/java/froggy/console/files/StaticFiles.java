package froggy.console.files;

import froggy.server.web.support.WebContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Finds files in the {@code htdocs} folders. No path or symbolic link can lead outside them. */
record StaticFiles(List<Path> folders, List<Path> dataDirs) {

    static StaticFiles of(WebContext web) {
        return new StaticFiles(web.server().settings().htdocs(), web.dataDirs());
    }

    /** The file for a path that starts with a slash, from the first folder that has one. */
    Optional<Path> find(String path) {
        return folders.stream().flatMap(folder -> find(folder, path).stream()).findFirst();
    }

    private Optional<Path> find(Path folder, String path) {
        // This covers "..", and keeps .git and the like private.
        if (path.contains("/.") || path.contains("\\")) {
            return Optional.empty();
        }
        try {
            Path file = folder.resolve(path.substring(1)).toRealPath();
            // Serving the working directory must not give away the store, or drop its lock by opening it.
            boolean allowed = file.startsWith(folder) && !isData(file);
            return allowed && Files.isRegularFile(file) && Files.isReadable(file)
                    ? Optional.of(file)
                    : Optional.empty();
        } catch (IOException | InvalidPathException missing) {
            return Optional.empty();
        }
    }

    private boolean isData(Path file) throws IOException {
        for (Path dataDir : dataDirs) {
            if (Files.exists(dataDir) && file.startsWith(dataDir.toRealPath())) {
                return true;
            }
        }
        return false;
    }
}
