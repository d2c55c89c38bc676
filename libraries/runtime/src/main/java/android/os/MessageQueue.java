package android.os;

import android.util.Log;
import android.util.Printer;
import java.io.FileDescriptor;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** The messages that a {@link Looper} has yet to handle, by time and then by arrival. Any thread may add to it. */
public final class MessageQueue {
    /** The time of a message that goes before all others. */
    static final long FRONT = 0;

    /** Runs on the looper's thread when that runs out of messages that are due. */
    public interface IdleHandler {
        /** Returns whether to run again next time. */
        boolean queueIdle();
    }

    /** Runs on the looper's thread when a descriptor is ready. */
    public interface OnFileDescriptorEventListener {
        int EVENT_INPUT = 1;
        int EVENT_OUTPUT = 2;
        /** Reported whether or not it was asked for. The other end's closing counts as one. */
        int EVENT_ERROR = 4;

        /** Returns the events to wait for from now on, or 0 to stop. */
        int onFileDescriptorEvents(@NonNull FileDescriptor fd, int events);
    }

    private record Pending(long when, long order, Message message) {}

    private static final Comparator<Pending> ORDER =
            Comparator.comparingLong(Pending::when).thenComparingLong(Pending::order);

    private final Object lock = new Object();
    private final Queue<Pending> pending = new PriorityQueue<>(ORDER);
    private final List<IdleHandler> idleHandlers = new CopyOnWriteArrayList<>();
    private long arrivals;
    private boolean quitting;
    /** Null until a descriptor is watched, so that a plain looper makes no native call. */
    private volatile @Nullable DescriptorWatches watches;

    MessageQueue() {}

    public boolean isIdle() {
        synchronized (lock) {
            return millisUntilDue() > 0;
        }
    }

    public void addIdleHandler(@NonNull IdleHandler handler) {
        idleHandlers.add(Objects.requireNonNull(handler, "Can't add a null IdleHandler"));
    }

    public void removeIdleHandler(@NonNull IdleHandler handler) {
        idleHandlers.remove(handler);
    }

    /** Replaces the descriptor's listener, if it has one. */
    public void addOnFileDescriptorEventListener(
            @NonNull FileDescriptor fd, int events, @NonNull OnFileDescriptorEventListener listener) {
        requireArgument(fd, "fd");
        requireArgument(listener, "listener");
        synchronized (lock) {
            if (!quitting) {
                if (watches == null) {
                    watches = new DescriptorWatches();
                }
                watches.set(fd, events, listener);
                wake();
            }
        }
    }

    public void removeOnFileDescriptorEventListener(@NonNull FileDescriptor fd) {
        requireArgument(fd, "fd");
        synchronized (lock) {
            if (watches != null) {
                watches.remove(fd);
                wake();
            }
        }
    }

    private static void requireArgument(@Nullable Object value, String name) {
        if (value == null) {
            throw new IllegalArgumentException(name + " must not be null");
        }
    }

    void dump(Printer printer, String prefix) {
        synchronized (lock) {
            int index = 0;
            for (Pending entry : pending.stream().sorted(ORDER).toList()) {
                printer.println(prefix + "Message " + index++ + ": " + entry.message());
            }
            printer.println(prefix + "(Total messages: " + index + ", quitting=" + quitting + ")");
        }
    }

    boolean enqueue(Message message, Handler target, long when) {
        synchronized (lock) {
            if (message.inUse) {
                throw new IllegalStateException(message + " This message is already in use.");
            }
            if (quitting) {
                Log.w("MessageQueue", target + " sending message to a Handler on a dead thread");
                message.wipe();
                return false;
            }
            message.inUse = true;
            message.target = target;
            message.when = when;
            arrivals++;
            pending.add(
                    when == FRONT
                            ? new Pending(Long.MIN_VALUE, -arrivals, message)
                            : new Pending(when, arrivals, message));
            wake();
            return true;
        }
    }

    /** Waits for the next message that is due, or returns null when the looper is to quit. */
    @Nullable
    Message next() {
        serveDescriptors(0);
        if (!idleHandlers.isEmpty() && isAboutToWait()) {
            runIdleHandlers();
        }
        boolean interrupted = false;
        while (true) {
            long wait;
            synchronized (lock) {
                wait = millisUntilDue();
                if (wait == 0 || quitting) {
                    if (interrupted) {
                        // As on Android, an interrupt does not stop the looper, and the next message sees it.
                        Thread.currentThread().interrupt();
                    }
                    return takeFirst();
                }
                if (watches == null) {
                    interrupted |= !sleep(wait);
                    continue;
                }
            }
            serveDescriptors(wait);
        }
    }

    private @Nullable Message takeFirst() {
        Pending first = pending.poll();
        if (first == null && watches != null) {
            watches.close();
            watches = null;
        }
        return first == null ? null : first.message();
    }

    /** Returns false if it was interrupted. */
    private boolean sleep(long millis) {
        try {
            lock.wait(millis);
            return true;
        } catch (InterruptedException e) {
            return false;
        }
    }

    private void serveDescriptors(long waitMillis) {
        DescriptorWatches watched = watches;
        if (watched != null) {
            watched.serve(waitMillis);
        }
    }

    private void wake() {
        lock.notifyAll();
        if (watches != null) {
            watches.wake();
        }
    }

    boolean has(Handler target, Predicate<Message> wanted) {
        synchronized (lock) {
            return pending.stream().map(Pending::message).anyMatch(m -> m.target == target && wanted.test(m));
        }
    }

    void remove(Handler target, Predicate<Message> unwanted) {
        synchronized (lock) {
            discard(message -> message.target == target && unwanted.test(message));
        }
    }

    /** Takes no more messages, and drops those that are due after {@code lastDue}. */
    void quit(long lastDue) {
        synchronized (lock) {
            if (!quitting) {
                quitting = true;
                discard(message -> message.when > lastDue);
                wake();
            }
        }
    }

    private void discard(Predicate<Message> unwanted) {
        pending.removeIf(entry -> {
            boolean dropped = unwanted.test(entry.message());
            if (dropped) {
                entry.message().wipe();
            }
            return dropped;
        });
    }

    private boolean isAboutToWait() {
        synchronized (lock) {
            return !quitting && millisUntilDue() > 0;
        }
    }

    private long millisUntilDue() {
        Pending first = pending.peek();
        if (first == null) {
            return Long.MAX_VALUE;
        }
        long now = SystemClock.uptimeMillis();
        return first.when() <= now ? 0 : first.when() - now;
    }

    private void runIdleHandlers() {
        for (IdleHandler handler : idleHandlers) {
            boolean keep = false;
            try {
                keep = handler.queueIdle();
            } catch (RuntimeException e) {
                Log.e("MessageQueue", "IdleHandler threw exception", e);
            }
            if (!keep) {
                idleHandlers.remove(handler);
            }
        }
    }
}
