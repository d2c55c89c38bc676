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
    TEXT,
    /**
     * In an ioctl, UTF-8 lines about the client's object whose pointer is the key: the name of its interface, then
     * {@code CODE NAME} for each method that has not been named yet.
     */
    OBJECT_NAMES,
    /** In an ioctl of the context manager, the name under which it publishes the handle that is the key. */
    SERVICE_NAME,
    /** In the response to an ioctl: an injected fault kills the process, which must end without acting on the rest. */
    KILL,
    /**
     * In an ioctl, a {@code CallNote} about the received transaction whose buffer has the address that is the key, or
     * about what one of that class's keys stands for. In a response, where the exception in the reply was thrown.
     */
    NOTE,
    /** In an ioctl: the name of one of the client's interfaces on a line, then the signatures of its methods. */
    SIGNATURES
}
