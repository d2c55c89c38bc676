package dev.binderemu.bridge.internal.linux;

/** What a descriptor refers to, and its flags. For one that is not open, all is 0. */
public record FdInfo(Inode inode, int flags) {
    /** Tells one file from all others that are open. */
    public record Inode(long mount, long number) {}

    public static FdInfo of(long tid, int fd) {
        return read("/proc/" + tid + "/fdinfo/" + fd);
    }

    public static FdInfo ofOwn(int fd) {
        return read("/proc/self/fdinfo/" + fd);
    }

    private static FdInfo read(String path) {
        ProcText info = ProcText.startOf(path);
        return new FdInfo(new Inode(info.number("mnt_id", 10), info.number("ino", 10)), (int) info.number("flags", 8));
    }

    public boolean isNonblocking() {
        return (flags & Linux.O_NONBLOCK) != 0;
    }
}
