package froggy.server.run.stay;

/** How many running and stranded programs came from one sender. */
public record SenderCount(Sender sender, long programs) {}
