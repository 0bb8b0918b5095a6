package froggy.course.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.client.ServerUrl;
import froggy.course.check.scenario.RequestStyle;
import froggy.course.check.scenario.RequestStyle.Delivery;
import froggy.course.check.scenario.Scenario;
import froggy.syntax.ShellWords;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;

/** Writes one line for a POSIX shell that posts a scenario as the check did. */
final class CurlLine {
    /** A longer body is given compressed. All the long ones repeat themselves. */
    private static final int MAX_PLAIN_BYTES = 2000;

    private CurlLine() {}

    static String get(ServerUrl server, String page) {
        return "curl -i " + ShellWords.quote(server + page);
    }

    static String post(ServerUrl server, Scenario scenario) {
        List<String> bodies =
                scenario.programs().stream().map(scenario.encoding()::write).toList();
        byte[] body = bodies.get(0).getBytes(UTF_8);
        List<byte[]> parts = scenario.style().split(body);
        boolean isWhole = parts.get(0).length == body.length || scenario.style().delivery() == Delivery.BODY_LATER;
        String curl = curl(server, scenario.style(), body.length, isWhole);
        if (bodies.size() > 1) {
            return print((String.join("\n", bodies) + "\n").getBytes(UTF_8)) + " | while read -r body; do " + curl
                    + " --data-binary \"$body\" & done";
        }
        if (!isWhole) {
            // With -T, curl sends what it reads as it comes.
            return parts.stream().map(CurlLine::print).collect(Collectors.joining("; sleep 1; ", "(", ") | ")) + curl
                    + " -X POST -T - -H Transfer-Encoding: -H Expect:";
        }
        return body.length <= MAX_PLAIN_BYTES && bodies.get(0).chars().allMatch(c -> c >= ' ')
                ? curl + " --data-binary " + ShellWords.quote(bodies.get(0))
                : print(body) + " | " + curl + " --data-binary @-";
    }

    /** It has a time limit, since a server need not answer. */
    private static String curl(ServerUrl server, RequestStyle style, int length, boolean curlKnowsLength) {
        List<String> words =
                new ArrayList<>(List.of("curl", "-m", style.delivery() == Delivery.HANG_UP ? "0.01" : "5"));
        if (style.version().equals("HTTP/1.0")) {
            words.add("--http1.0");
        }
        String host = server.asGoto().authority();
        for (String line : style.headerLines(host, length)) {
            if (!line.startsWith("Host: ") && !(curlKnowsLength && line.startsWith("Content-Length: "))) {
                words.addAll(List.of("-H", line));
            }
        }
        RequestHead head = new RequestHead(style.head("/", host, length));
        for (String name : List.of("Host", "Content-Type")) {
            if (!head.has(name)) {
                words.addAll(List.of("-H", name + ":"));
            }
        }
        words.add(server + "run.html");
        return words.stream().map(ShellWords::quote).collect(Collectors.joining(" "));
    }

    /** A command that prints these bytes. */
    private static String print(byte[] bytes) {
        if (bytes.length > MAX_PLAIN_BYTES) {
            return "echo " + Base64.getEncoder().encodeToString(gzip(bytes)) + " | base64 -d | gunzip";
        }
        String format = new String(bytes, ISO_8859_1)
                .chars()
                .mapToObj(c -> switch (c) {
                    case '\\' -> "\\\\";
                    case '%' -> "%%";
                    case '\n' -> "\\n";
                    case '\r' -> "\\r";
                    case '\t' -> "\\t";
                    default -> c < ' ' || c > '~' ? "\\%03o".formatted(c) : Character.toString(c);
                })
                .collect(Collectors.joining());
        return "printf " + ShellWords.quote(format);
    }

    private static byte[] gzip(byte[] bytes) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return packed.toByteArray();
    }
}
