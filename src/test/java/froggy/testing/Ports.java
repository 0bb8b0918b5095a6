package froggy.testing;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.concurrent.atomic.AtomicInteger;

/** Ports for servers that start late or start again. They lie below those that the system hands out by itself. */
public final class Ports {
    private static final int COUNT = 3000;

    /** Each of Maven's test JVMs has a range of its own, since a free port is not held until its server starts. */
    private static final int FIRST = 20_000 + COUNT * (Integer.getInteger("test.fork", 0) % 4);

    private static final AtomicInteger NEXT =
            new AtomicInteger((int) (ProcessHandle.current().pid() * 397 % COUNT));

    private Ports() {}

    public static int free() {
        while (true) {
            int port = FIRST + NEXT.getAndIncrement() % COUNT;
            if (isFree(port)) {
                return port;
            }
        }
    }

    private static boolean isFree(int port) {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return socket.isBound();
        } catch (IOException taken) {
            return false;
        }
    }
}
