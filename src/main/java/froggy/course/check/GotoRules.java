package froggy.course.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import froggy.course.check.scenario.Liberty;
import froggy.course.check.scenario.Samples;
import froggy.course.check.scenario.Scenario;
import froggy.lang.Exp;
import froggy.syntax.Limits;
import froggy.syntax.Printable;
import froggy.syntax.Warning;
import froggy.syntax.Warnings;
import froggy.syntax.json.JsonProgramReader;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a goto may look like: well-formed HTTP that does only what some {@link Liberty} does. The rules are worked out
 * from the requests that try those liberties on receivers, so a server that passes accepts whatever another one sends.
 */
final class GotoRules {
    private static final List<Scenario> SAMPLES = Arrays.stream(Liberty.values())
            .map(liberty -> liberty.sample(new Exp.Goto("localhost", 1)))
            .toList();

    private static final List<RequestHead> HEADS = SAMPLES.stream()
            .map(sample -> new RequestHead(sample.style().head("/run.html", "localhost", Samples.MAX_BODY_BYTES)))
            .toList();

    private static final int MAX_HEAD_BYTES =
            HEADS.stream().mapToInt(head -> head.text().length()).max().orElseThrow();

    private static final Set<Warning> ALLOWED_WARNINGS = SAMPLES.stream()
            .map(Scenario::encoding)
            .distinct()
            .flatMap(encoding -> warningsFor(encoding.write(Scenario.sleeper("Ada", "calm", 1))))
            .collect(Collectors.toUnmodifiableSet());

    /** The headers that change how a receiver must read the request. */
    private static final List<String> DECISIVE_HEADERS =
            List.of("Transfer-Encoding", "Content-Encoding", "Expect", "Upgrade");

    private static final Pattern HEADER = Pattern.compile("[\\w!#$%&'*+.^`|~-]++:[\\t -~]*+");
    private static final Pattern HOST = Pattern.compile("([\\w.-]++|\\[[\\p{XDigit}:.]++])(:\\d{1,5})?");
    private static final Pattern CHARSET = Pattern.compile("(?i)charset\\s*=\\s*\"?([a-z0-9][\\w.-]*)");

    private GotoRules() {}

    private static Stream<Warning> warningsFor(String body) {
        Warnings warnings = new Warnings();
        JsonProgramReader.readBody(body.getBytes(UTF_8), null, Limits.BODY_BYTES, warnings);
        return warnings.messages().keySet().stream();
    }

    /** Whether a body may have what Froggy accepts with this warning. */
    static boolean allows(Warning warning) {
        return ALLOWED_WARNINGS.contains(warning);
    }

    /** What some server would refuse or misread in this request, if anything. */
    static Optional<String> breach(RequestHead head, byte[] body) {
        return checkLines(head)
                .or(() -> checkHost(head))
                .or(() -> checkFraming(head))
                .or(() -> checkContentType(head, body))
                .or(() -> when(head.text().length() > MAX_HEAD_BYTES, "headers of over " + MAX_HEAD_BYTES + " bytes"));
    }

    private static Optional<String> checkLines(RequestHead head) {
        boolean hasBareLineFeed = head.text().replace("\r\n", "").contains("\n");
        boolean isKnownLine =
                HEADS.stream().anyMatch(known -> known.requestLine().equals(head.requestLine()));
        return when(hasBareLineFeed, "a line that ends in \\n and not \\r\\n, which Node refuses")
                .or(() -> when(!isKnownLine, Printable.quote(head.requestLine()) + " for POST /run.html HTTP/1.1"))
                .or(() -> head.headerLines().stream()
                        .filter(line -> !HEADER.matcher(line).matches())
                        .findFirst()
                        .map(line -> Printable.quote(line) + ", which is not a header such as Name: value, in ASCII"));
    }

    private static Optional<String> checkHost(RequestHead head) {
        List<String> hosts = head.values("Host");
        if (hosts.isEmpty()) {
            return when(
                    HEADS.stream().noneMatch(known -> known.version().equals(head.version()) && !known.has("Host")),
                    "no Host header, so Tomcat, Node and Go answer 400");
        }
        return when(
                hosts.size() > 1 || !HOST.matcher(hosts.get(0)).matches(),
                "the Host " + Printable.quote(String.join(", ", hosts)) + ", which is not one host and port");
    }

    private static Optional<String> checkFraming(RequestHead head) {
        if (head.values("Content-Length").size()
                        + head.values("Transfer-Encoding").size()
                > 1) {
            return Optional.of("more than one Content-Length or Transfer-Encoding header, which Node refuses");
        }
        return DECISIVE_HEADERS.stream()
                .flatMap(name -> head.values(name).stream()
                        .filter(value -> !isTried(head.version(), name, value))
                        .map(value -> Printable.quote(name + ": " + value) + " in " + head.version()
                                + ", which a server need not understand"))
                .findFirst();
    }

    private static boolean isTried(String version, String name, String value) {
        return HEADS.stream()
                .filter(known -> known.version().equals(version))
                .anyMatch(known -> known.values(name).stream().anyMatch(value::equalsIgnoreCase));
    }

    /** Receivers are probed for ignoring the type. These two are acted on before a student's code sees the body. */
    private static Optional<String> checkContentType(RequestHead head, byte[] body) {
        String type = String.join(", ", head.values("Content-Type"));
        Matcher charset = CHARSET.matcher(type);
        boolean misleads = charset.find()
                && !(Charset.isSupported(charset.group(1))
                        && new String(body, Charset.forName(charset.group(1))).equals(new String(body, UTF_8)));
        return when(
                misleads || type.toLowerCase(Locale.ROOT).startsWith("multipart/"),
                "the Content-Type " + Printable.quote(type) + ", by which a server would misread JSON in UTF-8");
    }

    private static Optional<String> when(boolean broken, String breach) {
        return broken ? Optional.of(breach) : Optional.empty();
    }
}
