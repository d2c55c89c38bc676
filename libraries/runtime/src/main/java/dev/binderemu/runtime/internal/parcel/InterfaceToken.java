package dev.binderemu.runtime.internal.parcel;

import org.jspecify.annotations.Nullable;

/** The start of a request: a StrictMode policy, a work source uid, the partition's header and the interface's name. */
public final class InterfaceToken {
    private static final int STRICT_MODE_PENALTY_GATHER = 1 << 31;
    private static final int HEADER_OFFSET = 8;
    private static final int SYSTEM = 'S' << 24 | 'Y' << 16 | 'S' << 8 | 'T';
    private static final int VENDOR = 'V' << 24 | 'N' << 16 | 'D' << 8 | 'R';

    private final ParcelBuffer buffer;
    private int header = SYSTEM;
    private int position = -1;
    private int end = -1;
    private @Nullable String name;

    InterfaceToken(ParcelBuffer buffer) {
        this.buffer = buffer;
    }

    public void write(String interfaceName, int workSource) {
        remember(interfaceName);
        buffer.writeInt(STRICT_MODE_PENALTY_GATHER);
        buffer.writeInt(workSource);
        buffer.writeInt(header);
        Strings.writeUtf16(buffer, interfaceName);
        end = buffer.position();
    }

    /** Where the arguments start after a token that was written, or -1. */
    int end() {
        return end;
    }

    /** Reads the token and returns its work source. What did not match is the cause of the exception. */
    public int enforce(String interfaceName) {
        remember(interfaceName);
        buffer.readInt();
        int workSource = buffer.readInt();
        int found = buffer.readInt();
        if (found != header) {
            throw mismatch("Expected the header %s but found 0x%08x: the request has no interface token, or one for"
                            .formatted(header == SYSTEM ? "SYST" : "VNDR", found)
                    + " another context");
        }
        int nameAt = buffer.position();
        if (!Strings.skipUtf16(buffer, interfaceName)) {
            buffer.setPosition(nameAt);
            throw mismatch("Expected '" + interfaceName + "' but read '" + Strings.readUtf16(buffer) + "'");
        }
        return workSource;
    }

    void setVendor(boolean vendor) {
        int wanted = vendor ? VENDOR : SYSTEM;
        int at = position + HEADER_OFFSET;
        if (wanted != header
                && position >= 0
                && at <= buffer.length() - Integer.BYTES
                && buffer.bytes().getInt(at) == header) {
            buffer.patchInt(at, wanted);
        }
        header = wanted;
    }

    @Nullable
    String name() {
        return name;
    }

    void forget() {
        position = -1;
        end = -1;
        name = null;
    }

    private void remember(String interfaceName) {
        if (position < 0) {
            position = buffer.position();
            name = interfaceName;
        }
    }

    private SecurityException mismatch(String detail) {
        buffer.evidence().tokenWasWrong(detail);
        return new SecurityException(
                "Binder invocation to an incorrect interface", new IllegalArgumentException(detail));
    }
}
