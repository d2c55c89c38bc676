package dev.binderemu.protocol.internal.wire;

/** The layout that requests and responses share: a header, then sections padded to 8 bytes. All little-endian. */
public final class MessageLayout {
    /** The largest mapping, so no larger piece of memory is ever worth sending. */
    public static final int MAX_REGION = 4 << 20;

    public static final int MAX_SECTIONS = 8192;

    /** An {@link Op} in a request, an errno in a response. */
    static final int CODE = 0;

    static final int TID = 4;
    static final int VALUE = 8;
    static final int HEADER_BYTES = 16;

    static final int SECTION_KIND = 0;
    static final int SECTION_LENGTH = 4;
    static final int SECTION_KEY = 8;
    static final int SECTION_HEADER_BYTES = 16;

    private MessageLayout() {}

    static int padded(int length) {
        return length + 7 & ~7;
    }
}
