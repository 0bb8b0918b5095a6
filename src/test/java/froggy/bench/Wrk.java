package froggy.bench;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Posts sleepers to one address with wrk, and keeps count of the answers over all its runs. */
final class Wrk {
    static final String PREFIX = "frog-";

    private static final Pattern RESULT = Pattern.compile("sent=(\\d+) accepted=(\\d+) failed=(\\d+) micros=(\\d+)");

    private final BenchFixture fixture;
    private final String url;
    private int sent;
    private int accepted;
    private int failed;

    Wrk(BenchFixture fixture, String url) {
        this.fixture = fixture;
        this.url = url;
    }

    /** Returns the 200s a second. */
    double run(int seconds) throws IOException, InterruptedException {
        String output = fixture.output(
                "wrk",
                "--threads=1",
                "--connections=" + Loader.CONNECTIONS,
                "--duration=" + seconds + "s",
                "--timeout=30s",
                "--script=" + fixture.resource("post.lua"),
                url,
                "--",
                Programs.sleeperTemplate(PREFIX),
                Programs.name("", sent));
        Matcher result = RESULT.matcher(output);
        if (!result.find()) {
            throw new IOException("Expected a result from wrk but found " + output);
        }
        int acceptedNow = Integer.parseInt(result.group(2));
        sent += Integer.parseInt(result.group(1));
        accepted += acceptedNow;
        failed += Integer.parseInt(result.group(3));
        return acceptedNow / (Long.parseLong(result.group(4)) / 1e6);
    }

    int accepted() {
        return accepted;
    }

    /** Other answers than 200, and broken connections. */
    int failed() {
        return failed;
    }

    /** A server may hold a few more than it answered for, because wrk hangs up on its last requests. */
    void checkListed(BenchClient server) throws IOException {
        int listed = server.listed(PREFIX);
        if (listed < accepted || listed > sent) {
            throw new IOException(url + " accepted " + accepted + " of " + sent + " programs but lists " + listed);
        }
    }
}
