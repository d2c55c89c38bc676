package dev.binderemu.driverclient.internal.descriptor;

import com.sun.jna.Library;
import com.sun.jna.Pointer;

/** The C functions that the JDK has no way to call. */
interface Libc extends Library {
    int open(byte[] path, int flags, Object... mode);

    int close(int fd);

    int dup(int fd);

    int dup2(int from, int to);

    int pipe(int[] fds);

    int poll(int[] pollfd, long count, int timeoutMillis);

    int fcntl(int fd, int command, Object... argument);

    int ftruncate(int fd, long size);

    int memfd_create(byte[] name, int flags);

    int socket(int domain, int type, int protocol);

    int socketpair(int domain, int type, int protocol, int[] fds);

    int connect(int fd, byte[] address, int length);

    int shutdown(int fd, int how);

    long sendmsg(int fd, Pointer message, int flags);

    long recvmsg(int fd, Pointer message, int flags);

    long syscall(long number, long first, long second, long third);

    String strerror(int errno);
}
