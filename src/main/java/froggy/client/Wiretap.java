package froggy.client;

/** Receives the first bytes that went each way on a connection, when that is closed. Any thread may call it. */
public interface Wiretap {
    Wiretap NONE = (sent, received) -> {};

    void exchanged(byte[] sent, byte[] received);
}
