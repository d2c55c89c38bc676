package dev.binderemu.runtime.internal.process;

import android.os.Looper;
import org.jspecify.annotations.Nullable;

/**
 * The place of one main looper. Each simulated process has a place of its own. The JVM has one more, which serves
 * whichever process is the default, and every process that has not filled its own.
 */
public final class MainLooperSlot {
    private static final MainLooperSlot JVM = new MainLooperSlot();

    private volatile @Nullable Looper looper;
    private @Nullable Runnable stop;
    private boolean closed;

    MainLooperSlot() {}

    /** The place that the current thread would fill. */
    public static MainLooperSlot ofThisThread() {
        LocalProcess process = ThreadBinding.processIfMade();
        if (process == null) {
            return JVM;
        }
        MainLooperSlot own = process.mainLooper();
        return own.looper == null && process == ThreadBinding.defaultProcess() ? JVM : own;
    }

    /** The main looper that the current thread sees. */
    public static @Nullable Looper current() {
        Looper own = ofThisThread().looper;
        return own == null ? JVM.looper : own;
    }

    public boolean isFilled() {
        return looper != null;
    }

    /** Has {@code stopLoop} run when the process dies, since nothing else can end a main thread. */
    public synchronized void fill(Looper main, Runnable stopLoop) {
        looper = main;
        stop = stopLoop;
        if (closed) {
            stopLoop.run();
        }
    }

    synchronized void close() {
        closed = true;
        if (stop != null) {
            stop.run();
        }
    }
}
