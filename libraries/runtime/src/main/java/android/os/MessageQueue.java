package android.os;

import android.util.Log;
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

    private record Pending(long when, long order, Message message) {}

    private final Object lock = new Object();
    private final Queue<Pending> pending =
            new PriorityQueue<>(Comparator.comparingLong(Pending::when).thenComparingLong(Pending::order));
    private final List<IdleHandler> idleHandlers = new CopyOnWriteArrayList<>();
    private long arrivals;
    private boolean quitting;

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
            lock.notifyAll();
            return true;
        }
    }

    /** Waits for the next message that is due, or returns null when the looper is to quit. */
    @Nullable
    Message next() {
        if (!idleHandlers.isEmpty() && isAboutToWait()) {
            runIdleHandlers();
        }
        boolean interrupted = false;
        synchronized (lock) {
            for (long wait = millisUntilDue(); wait > 0 && !quitting; wait = millisUntilDue()) {
                try {
                    lock.wait(wait);
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
            if (interrupted) {
                // As on Android, an interrupt does not stop the looper, and the next message sees it.
                Thread.currentThread().interrupt();
            }
            Pending first = pending.poll();
            return first == null ? null : first.message();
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
                lock.notifyAll();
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
