package froggy.server.run.stay;

/**
 * How a program came in.
 *
 * @param sender the sender's address
 * @param home the URL under which the sender knows this server, ending in a slash
 */
public record Origin(Reach reach, String sender, String home) {

    public Origin withSender(String address) {
        return new Origin(reach, address, home);
    }

    /** The sender as it is counted and matched. */
    public Sender network() {
        return Sender.of(sender);
    }
}
