package android.os;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A thread that runs a {@link Looper}. */
public class HandlerThread extends Thread {
    private final CompletableFuture<Looper> looper = new CompletableFuture<>();
    private volatile int tid = -1;

    public HandlerThread(String name) {
        super(name);
    }

    /** The priority, a nice value, has no effect on the host's scheduler. */
    public HandlerThread(String name, int priority) {
        this(name);
    }

    /** Runs on this thread before the first message. */
    protected void onLooperPrepared() {}

    @Override
    public void run() {
        tid = (int) getId();
        Looper.prepare();
        looper.complete(Objects.requireNonNull(Looper.myLooper()));
        onLooperPrepared();
        Looper.loop();
        tid = -1;
    }

    /** Waits for the looper of a thread that is running. Null if it has not been started or has ended. */
    public Looper getLooper() {
        return isAlive() ? looper.join() : null;
    }

    public boolean quit() {
        return ifRunning(getLooper(), Looper::quit);
    }

    public boolean quitSafely() {
        return ifRunning(getLooper(), Looper::quitSafely);
    }

    public int getThreadId() {
        return tid;
    }

    private static boolean ifRunning(@Nullable Looper looper, Consumer<Looper> action) {
        if (looper != null) {
            action.accept(looper);
        }
        return looper != null;
    }
}
