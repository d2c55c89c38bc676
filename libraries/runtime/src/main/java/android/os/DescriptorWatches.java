package android.os;

import static android.os.MessageQueue.OnFileDescriptorEventListener.EVENT_ERROR;
import static android.os.MessageQueue.OnFileDescriptorEventListener.EVENT_INPUT;
import static android.os.MessageQueue.OnFileDescriptorEventListener.EVENT_OUTPUT;
import static android.system.OsConstants.POLLERR;
import static android.system.OsConstants.POLLHUP;
import static android.system.OsConstants.POLLIN;
import static android.system.OsConstants.POLLOUT;

import android.os.MessageQueue.OnFileDescriptorEventListener;
import dev.binderemu.driverclient.internal.descriptor.JdkDescriptors;
import dev.binderemu.driverclient.internal.descriptor.Posix;
import dev.binderemu.runtime.internal.files.DescriptorAccess;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.NullMarked;

/** The descriptors that a {@link MessageQueue} waits on. Only the looper's thread serves them. */
@NullMarked
final class DescriptorWatches {
    /** Compared by identity, so that a listener's answer cannot undo a change that was made while it ran. */
    private static final class Watch {
        final FileDescriptor fd;
        final int number;
        final OnFileDescriptorEventListener listener;
        int events;

        Watch(FileDescriptor fd, int events, OnFileDescriptorEventListener listener) {
            this.fd = fd;
            this.number = DescriptorAccess.numberOf(fd);
            this.events = events;
            this.listener = listener;
        }
    }

    private final Map<Integer, Watch> byNumber = new ConcurrentHashMap<>();
    /** True while the pipe holds its one byte, so that it can never fill. */
    private final AtomicBoolean woken = new AtomicBoolean();

    private final Posix posix;
    private final FileDescriptor[] pipe;
    private final FileInputStream wakeIn;
    private final FileOutputStream wakeOut;
    private final int wakeNumber;

    DescriptorWatches() {
        try {
            posix = Posix.load();
            pipe = JdkDescriptors.adoptPair(posix.pipe());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        wakeIn = new FileInputStream(pipe[0]);
        wakeOut = new FileOutputStream(pipe[1]);
        wakeNumber = DescriptorAccess.numberOf(pipe[0]);
    }

    void set(FileDescriptor fd, int events, OnFileDescriptorEventListener listener) {
        if (events == 0) {
            remove(fd);
        } else {
            Watch watch = new Watch(fd, events, listener);
            byNumber.put(watch.number, watch);
        }
    }

    void remove(FileDescriptor fd) {
        byNumber.remove(DescriptorAccess.numberOf(fd));
    }

    /** Ends the present wait in {@link #serve}, or else the next. */
    void wake() {
        try {
            if (woken.compareAndSet(false, true)) {
                wakeOut.write(0);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Waits until a descriptor is ready, and calls the listeners of all that are. */
    void serve(long waitMillis) {
        // The number of a closed descriptor may already be another file's.
        byNumber.values().removeIf(watch -> !watch.fd.valid());
        List<Watch> watches = List.copyOf(byNumber.values());
        int[] ready = poll(watches, waitMillis);
        for (int i = 0; i < watches.size(); i++) {
            Watch watch = watches.get(i);
            int events = ((ready[i] & POLLIN) == 0 ? 0 : EVENT_INPUT)
                    | ((ready[i] & POLLOUT) == 0 ? 0 : EVENT_OUTPUT)
                    | ((ready[i] & (POLLERR | POLLHUP)) == 0 ? 0 : EVENT_ERROR);
            if (events != 0 && byNumber.get(watch.number) == watch && watch.fd.valid()) {
                watch.events = watch.listener.onFileDescriptorEvents(watch.fd, events);
                if (watch.events == 0) {
                    byNumber.remove(watch.number, watch);
                }
            }
        }
    }

    void close() {
        JdkDescriptors.close(pipe[0]);
        JdkDescriptors.close(pipe[1]);
    }

    private int[] poll(List<Watch> watches, long waitMillis) {
        int last = watches.size();
        int[] numbers = new int[last + 1];
        int[] wanted = new int[last + 1];
        for (int i = 0; i < last; i++) {
            int events = watches.get(i).events;
            numbers[i] = watches.get(i).number;
            wanted[i] = ((events & EVENT_INPUT) == 0 ? 0 : POLLIN) | ((events & EVENT_OUTPUT) == 0 ? 0 : POLLOUT);
        }
        numbers[last] = wakeNumber;
        wanted[last] = POLLIN;
        try {
            int[] ready = posix.poll(numbers, wanted, (int) Math.min(waitMillis, Integer.MAX_VALUE));
            if (ready[last] != 0) {
                wakeIn.read();
                woken.set(false);
            }
            return ready;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
