package dev.binderemu.protocol.internal.wire;

/** The kinds of part in a message. The number on the wire is the ordinal, so new constants go last. */
public enum Section {
    /** The call's argument struct. A response returns it as the driver left it. */
    ARGUMENT,
    /** Bytes of the client's memory, at the address that is the key. */
    MEMORY,
    /** A descriptor, by its number in the key: one that the request mentions, or one that the response installs. */
    FILE,
    /** The driver closed the descriptor whose number is the key. */
    CLOSED_FILE,
    /** UTF-8 text. In the response to an ioctl, it says why the call or its transaction failed. */
    TEXT
}
