package froggy.check;

import froggy.client.FroggyClient;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;

/** The server under test, and the two ways to see what it does. */
final class ServerUnderTest implements AutoCloseable {
    private static final long TURN_MILLIS = 10;

    private final FroggyClient client;
    private final GotoListener listener;
    private final String tagPrefix = "-check" + random().substring(0, 4);
    private final StatusPoller poller;

    ServerUnderTest(FroggyClient client, GotoListener listener) {
        this.client = client;
        this.listener = listener;
        this.poller = new StatusPoller(client, tagPrefix);
    }

    FroggyClient client() {
        return client;
    }

    GotoListener listener() {
        return listener;
    }

    StatusPoller poller() {
        return poller;
    }

    /** What every tag of this check starts with. */
    String tagPrefix() {
        return tagPrefix;
    }

    /** Spaces the trials out: a small server may have room for only four waiting connections. */
    synchronized String nextTag() throws InterruptedException {
        Thread.sleep(TURN_MILLIS);
        return tagPrefix + random();
    }

    private static String random() {
        return HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextInt());
    }

    @Override
    public void close() {
        poller.close();
    }
}
