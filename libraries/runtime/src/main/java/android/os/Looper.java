package android.os;

import android.util.Log;
import android.util.Printer;
import dev.binderemu.runtime.internal.process.MainLooperSlot;
import java.util.Objects;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** A thread's loop of messages. The thread calls {@link #prepare()}, makes its handlers, and calls {@link #loop()}. */
public final class Looper {
    private static final ThreadLocal<Looper> CURRENT = new ThreadLocal<>();

    private final MessageQueue queue = new MessageQueue();
    private final Thread thread = Thread.currentThread();
    private volatile boolean main;
    private volatile @Nullable Printer logging;

    private Looper() {}

    public static void prepare() {
        if (CURRENT.get() != null) {
            throw new RuntimeException("Only one Looper may be created per thread");
        }
        CURRENT.set(new Looper());
    }

    /**
     * Prepares this thread's looper as its process's main one, which cannot quit. A simulated process's ends when the
     * process is closed. The default process's belongs to the JVM, and stays.
     */
    public static synchronized void prepareMainLooper() {
        MainLooperSlot slot = MainLooperSlot.ofThisThread();
        if (slot.isFilled()) {
            throw new IllegalStateException("The main Looper has already been prepared.");
        }
        prepare();
        Looper looper = CURRENT.get();
        looper.main = true;
        slot.fill(looper, () -> looper.queue.quit(Long.MIN_VALUE));
    }

    /** This process's main looper, else the JVM's. Null until a thread has called {@link #prepareMainLooper()}. */
    public static Looper getMainLooper() {
        return MainLooperSlot.current();
    }

    public static @Nullable Looper myLooper() {
        return CURRENT.get();
    }

    public static @NonNull MessageQueue myQueue() {
        return Objects.requireNonNull(myLooper(), "This thread has no Looper").queue;
    }

    /** Handles messages until the looper quits or a handler throws. Each runs with the process's own identity. */
    public static void loop() {
        Looper looper = myLooper();
        if (looper == null) {
            throw new RuntimeException("No Looper; Looper.prepare() wasn't called on this thread.");
        }
        Binder.clearCallingIdentity();
        long own = Binder.clearCallingIdentity();
        for (Message message = looper.queue.next(); message != null; message = looper.queue.next()) {
            looper.dispatch(message);
            if (Binder.clearCallingIdentity() != own) {
                Log.wtf("Looper", "Thread identity changed while dispatching " + message + ", and was not restored");
            }
            message.wipe();
        }
    }

    private void dispatch(Message message) {
        Handler target = Objects.requireNonNull(message.target);
        Printer printer = logging;
        if (printer != null) {
            printer.println(">>>>> Dispatching to " + target + " " + message.callback + ": " + message.what);
        }
        target.dispatchMessage(message);
        if (printer != null) {
            printer.println("<<<<< Finished to " + target + " " + message.callback);
        }
    }

    /** Has a line printed before and after each message. Null turns that off. */
    public void setMessageLogging(@Nullable Printer printer) {
        logging = printer;
    }

    public void dump(@NonNull Printer printer, @NonNull String prefix) {
        printer.println(prefix + this);
        queue.dump(printer, prefix + "  ");
    }

    /** Stops without handling any more messages. */
    public void quit() {
        quit(Long.MIN_VALUE);
    }

    /** Stops after the messages that are due now. */
    public void quitSafely() {
        quit(SystemClock.uptimeMillis());
    }

    private void quit(long lastDue) {
        if (main) {
            throw new IllegalStateException("Main thread not allowed to quit.");
        }
        queue.quit(lastDue);
    }

    public boolean isCurrentThread() {
        return Thread.currentThread() == thread;
    }

    public @NonNull Thread getThread() {
        return thread;
    }

    public @NonNull MessageQueue getQueue() {
        return queue;
    }

    @Override
    public String toString() {
        return "Looper (" + thread.getName() + ", tid " + thread.getId() + ") {" + Integer.toHexString(hashCode())
                + "}";
    }
}
