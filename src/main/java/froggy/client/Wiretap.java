package froggy.client;

/** Is shown the first bytes that went each way on a connection, when it is closed. Any thread may call it. */
public interface Wiretap {
    Wiretap NONE = (sent, received) -> {};

    void exchanged(byte[] sent, byte[] received);
}
