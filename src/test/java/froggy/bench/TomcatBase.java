package froggy.bench;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.UUID;
import java.util.stream.Stream;

/** A CATALINA_BASE with the stock configuration, the manager, the ceiling, and Froggy as ROOT.war. */
record TomcatBase(Path folder, String managerPassword) {
    static final String MANAGER_USER = "bench";

    /** The newest Tomcat that the build has unpacked. */
    static Path home(Path target) throws IOException {
        try (Stream<Path> homes = Files.list(target.resolve("tomcats"))) {
            return homes.max(Comparator.naturalOrder()).orElseThrow();
        }
    }

    static TomcatBase create(BenchFixture fixture, String name, int port, Path war) throws IOException {
        TomcatBase base =
                new TomcatBase(fixture.scratch(name), UUID.randomUUID().toString());
        try (Stream<Path> files = Files.list(home(fixture.target()).resolve("conf"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.copy(file, base.place("conf/" + file.getFileName()));
            }
        }
        Files.createDirectories(base.folder.resolve("temp"));
        base.edit("conf/server.xml", "<Server port=\"8005\"", "<Server port=\"-1\"");
        base.edit("conf/server.xml", "port=\"8080\"", "address=\"" + BenchClient.HOST + "\" port=\"" + port + "\"");
        base.addManager();
        base.addCeiling();
        Files.copy(war, base.place("webapps/ROOT.war"));
        return base;
    }

    private void addManager() throws IOException {
        Files.writeString(
                place("conf/Catalina/localhost/manager.xml"),
                "<Context docBase=\"${catalina.home}/webapps/manager\" privileged=\"true\"/>");
        edit(
                "conf/tomcat-users.xml",
                "</tomcat-users>",
                "<user username=\"%s\" password=\"%s\" roles=\"manager-script,froggy-admin\"/></tomcat-users>"
                        .formatted(MANAGER_USER, managerPassword));
    }

    private void addCeiling() throws IOException {
        String file = CeilingServlet.class.getName().replace('.', '/') + ".class";
        try (InputStream compiled = CeilingServlet.class.getResourceAsStream("/" + file)) {
            Files.copy(compiled, place("webapps/ceiling/WEB-INF/classes/" + file));
        }
    }

    private void edit(String file, String from, String to) throws IOException {
        String text = Files.readString(place(file));
        if (!text.contains(from)) {
            throw new IOException("Expected " + from + " in Tomcat's " + file);
        }
        Files.writeString(place(file), text.replace(from, to));
    }

    private Path place(String file) throws IOException {
        Path path = folder.resolve(file);
        Files.createDirectories(path.getParent());
        return path;
    }
}
