package dev.binderemu.protocol.internal.hidl;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The start of a HIDL request: the name of the interface that declares the method, as a C string. */
public final class HidlToken {
    /** The context on which Android speaks HIDL. */
    public static final String CONTEXT = "hwbinder";

    /** With the closing zero. */
    public static final int MAX_BYTES = 256;

    /** Its groups are the package, the major and the minor version, and the interface's own name. */
    public static final Pattern INTERFACE =
            Pattern.compile("([A-Za-z_][\\w.]{0,150})@(\\d{1,6})\\.(\\d{1,6})::([A-Za-z_]\\w{0,80})");

    private HidlToken() {}

    /** Null if the first {@code length} bytes do not begin with a token. An AIDL request never does. */
    public static @Nullable String read(ByteBuffer request, int length) {
        int limit = Math.min(length, MAX_BYTES);
        int end = 0;
        while (end < limit && request.get(end) != 0) {
            end++;
        }
        if (end == 0 || end == limit) {
            return null;
        }
        byte[] ascii = new byte[end];
        request.get(0, ascii);
        String name = new String(ascii, StandardCharsets.US_ASCII);
        return INTERFACE.matcher(name).matches() ? name : null;
    }
}
