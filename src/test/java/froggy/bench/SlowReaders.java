package froggy.bench;

import froggy.testing.RawHttp;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Finds out whether json-status.html copies the list: a copy would stay in the heap while its reader stalls. */
final class SlowReaders {
    private static final int READERS = 4;

    private SlowReaders() {}

    /** The list must be too long for the sockets' buffers, or the answers are over before the heap is weighed. */
    static double heapEach(Tomcat tomcat) throws Exception {
        double before = tomcat.jvm().liveHeap();
        List<RawHttp> readers = new ArrayList<>();
        try {
            for (int i = 0; i < READERS; i++) {
                RawHttp reader = RawHttp.to(tomcat.client().port());
                readers.add(reader);
                reader.write("GET /json-status.html HTTP/1.1\r\nHost: localhost\r\n\r\n");
                RawHttp.Message answer = reader.readHead();
                if (answer.status() != 200) {
                    throw new IOException("json-status.html answered " + answer.firstLine());
                }
            }
            return (tomcat.jvm().liveHeap() - before) / READERS;
        } finally {
            for (RawHttp reader : readers) {
                reader.close();
            }
        }
    }
}
