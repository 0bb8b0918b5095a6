package froggy.cli.check;

import froggy.cli.client.Client;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;

/** The server under test, and the two ways to see what it does. */
final class Subject implements AutoCloseable {
    private static final long TURN_MILLIS = 10;

    private final Client client;
    private final GotoListener listener;
    private final String mark = "-check" + random().substring(0, 4);
    private final Watcher watcher;

    Subject(Client client, GotoListener listener) {
        this.client = client;
        this.listener = listener;
        this.watcher = new Watcher(client, mark);
    }

    Client client() {
        return client;
    }

    GotoListener listener() {
        return listener;
    }

    Watcher watcher() {
        return watcher;
    }

    /** What every tag of this check starts with. */
    String mark() {
        return mark;
    }

    /** Spaces the trials out: a small server may have room for only four waiting connections. */
    synchronized String awaitTag() throws InterruptedException {
        Thread.sleep(TURN_MILLIS);
        return mark + random();
    }

    private static String random() {
        return HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextInt());
    }

    @Override
    public void close() {
        watcher.close();
    }
}
