package dev.binderemu.protocol.internal.wire;

import org.jspecify.annotations.Nullable;

/** What a request asks for. The number on the wire is the ordinal, so new constants go last. */
public enum Op {
    /** Does nothing. Its response follows every response that the connection was already owed. */
    PING,
    /** Opens the device. The request and the response each have one {@link Section#TEXT} of {@link FormFields}. */
    OPEN,
    /** Maps the receive buffer. The argument is the address, the size and the {@code MMAP_} flags, 8 bytes each. */
    MMAP,
    /** The ioctl whose number is the request's value. */
    IOCTL,
    /** {@code poll} with no timeout. The response's value is 1 if the thread has something to read. */
    POLL,
    /** What closing a duplicate of the descriptor does: every thread returns from its read. */
    FLUSH,
    /** Closes the device, as the end of the connection would, and says when that is done. */
    RELEASE,
    /** A signal: the thread's sleeping request ends with {@code EINTR}. */
    INTERRUPT,
    /** The response that the thread's cancelled request had, or would have had. */
    OUTCOME,
    /** Reads the mapping. The argument is an address and a length, 8 bytes each. */
    PEEK,
    /** Answers the thread's nice value in the response's value, after setting it if there is a 4-byte argument. */
    NICE,
    /**
     * {@code BINDER_WRITE_READ}, and if that reads nothing but {@code BR_TRANSACTION_COMPLETE}, the read that a looper
     * would make next. The driver sees two ioctls, and the wire carries one.
     */
    REPLY_AND_WAIT,
    /** Says how a process ends, for explanations: see {@link ProcessEnding}. It needs no open file. */
    ENDING,
    /**
     * {@link #POLL} for the threads whose ids are the argument. With the value {@link #WATCH_WAITS}, the response comes
     * when one of them has something to read, or with the value 0 when the next such request takes its place.
     */
    WATCH,
    /** Sets {@code O_NONBLOCK} if the request's value is 1, and clears it if that is 0. */
    NONBLOCK,
    /** The mapping is gone for good, and the device stays open. */
    MUNMAP,
    /**
     * Offers the process's stacks. The response comes when the driver wants them: its argument has thread ids, and its
     * value is the most bytes to send, or 0 if the offer is over. The next such request is the answer, with a
     * {@link ThreadReport} in each {@link Section#TEXT}.
     */
    STACKS;

    public static final int WATCH_WAITS = 1;

    public static final long MMAP_WRITABLE = 1;
    /** Asks for a file that both sides map. If there is one, the response's {@link Section#TEXT} is its path. */
    public static final long MMAP_SHARED = 2;

    /** Only makes the file, for a client that learns its address by mapping it. The next {@link #MMAP} uses it. */
    public static final long MMAP_PREPARE = 4;

    private static final Op[] ALL = values();

    public static @Nullable Op of(int number) {
        return number >= 0 && number < ALL.length ? ALL[number] : null;
    }
}
