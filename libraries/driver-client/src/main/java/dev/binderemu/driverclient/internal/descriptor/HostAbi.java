package dev.binderemu.driverclient.internal.descriptor;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.ByteOrder;

/**
 * The numbers in which hosts differ.
 *
 * @param controlHeader the size of {@code struct cmsghdr}, which ends with its level and its type
 * @param familyOffset where the family's low byte lies in {@code struct sockaddr_un}
 */
record HostAbi(int create, int truncate, int append, int socketLevel, int controlHeader, int familyOffset) {
    static final HostAbi LINUX = new HostAbi(0x40, 0x200, 0x400, 1, 16, 0);
    static final HostAbi MAC_OS = new HostAbi(0x200, 0x400, 0x8, 0xffff, 12, 1);

    static HostAbi current() throws IOException {
        if (!(Platform.isLinux() || Platform.isMac())
                || Native.POINTER_SIZE != Long.BYTES
                || ByteOrder.nativeOrder() != ByteOrder.LITTLE_ENDIAN) {
            throw new IOException("descriptors need 64-bit little-endian Linux or macOS, and this is "
                    + System.getProperty("os.name") + " on " + System.getProperty("os.arch"));
        }
        return Platform.isLinux() ? LINUX : MAC_OS;
    }
}
