package dev.binderemu.driver.internal.depot;

import dev.binderemu.driverclient.internal.descriptor.Posix;

/** A descriptor that a client gave the driver. The driver never reads or writes it. It has one owner at a time. */
public final class HeldFile implements AutoCloseable {
    private final Posix posix;
    private final int fd;
    private final Runnable whenClosed;

    HeldFile(Posix posix, int fd, Runnable whenClosed) {
        this.posix = posix;
        this.fd = fd;
        this.whenClosed = whenClosed;
    }

    int fd() {
        return fd;
    }

    @Override
    public void close() {
        posix.close(fd);
        whenClosed.run();
    }
}
