package dev.binderemu.bridge.internal.linux;

/** The errors of the host's kernel that the driver never gives. */
public final class HostErrno {
    public static final int ECHILD = 10;
    public static final int EEXIST = 17;
    public static final int ENODEV = 19;
    public static final int ENOTDIR = 20;
    public static final int ENOSYS = 38;
    public static final int ECONNREFUSED = 111;

    private HostErrno() {}
}
