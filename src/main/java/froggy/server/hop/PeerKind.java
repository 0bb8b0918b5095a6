package froggy.server.hop;

/** What a reply shows about the server that a request went to. */
public enum PeerKind {
    /** The answer has the header {@code Froggy-Server}, so this server recognises a repeated hop. */
    FROGGY,
    /** It had that header last time, but not now. A proxy or its Tomcat may be answering for it. */
    FORMER_FROGGY,
    /** Its last successful answer, which may be this one, lacked that header. */
    FOREIGN,
    /** It has given no successful answer yet. */
    UNKNOWN
}
