package dev.binderemu.driver.internal.insight.decode;

/** Decoding can go no further. The message is what to show in place of the rest. */
final class UnreadableException extends Exception {
    private static final long serialVersionUID = 1;

    private final boolean cutOff;

    private UnreadableException(String shown, boolean cutOff) {
        super(shown, null, false, false);
        this.cutOff = cutOff;
    }

    /** The bytes were sent, but not kept, or there is no room to show more. */
    static UnreadableException cutOff() {
        return new UnreadableException("…", true);
    }

    static UnreadableException malformed(String why) {
        return new UnreadableException("<" + why + ">", false);
    }

    /** Where the next value begins is unknown, and the text says so already. */
    static UnreadableException lost() {
        return new UnreadableException("", false);
    }

    boolean isCutOff() {
        return cutOff;
    }
}
