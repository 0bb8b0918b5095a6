package froggy.server.hop;

/** What a reply shows about the server that a request went to. */
public enum PeerKind {
    /** The answer has the header {@code Froggy-Server}, so this server recognises a repeated hop. */
    FROGGY,
    /** It had that header last time, but not now. A proxy or its Tomcat may be answering for it. */
    FORMER_FROGGY,
    /** Any other server, or one that has not answered yet. */
    OTHER
}
