package dev.binderemu.runtime.internal.process;

import android.os.HandlerThread;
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

    /** Starts the thread of a looper that is provided on demand, if the process is to have one. */
    private volatile @Nullable Runnable provider;

    /** Whether the looper in this place was provided, and so gives way to one that the program prepares. */
    private boolean provided;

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
        Looper own = ofThisThread().ownLooper();
        return own == null ? JVM.looper : own;
    }

    /** Gives a process a main thread as soon as anything asks for its main looper, as an app always has one. */
    public static void provideOnDemand(LocalProcess process) {
        MainLooperSlot slot = process.mainLooper();
        slot.provider = () -> {
            HandlerThread main = new HandlerThread("main");
            main.setDaemon(true);
            main.start();
            slot.fill(main.getLooper(), main::quit);
            slot.provided = true;
        };
    }

    private @Nullable Looper ownLooper() {
        Runnable start = provider;
        if (looper == null && start != null) {
            synchronized (this) {
                if (looper == null) {
                    start.run();
                }
            }
        }
        return looper;
    }

    public synchronized boolean isFilled() {
        return looper != null && !provided;
    }

    /** Has {@code stopLoop} run when the process dies, since nothing else can end a main thread. */
    public synchronized void fill(Looper main, Runnable stopLoop) {
        Runnable stopProvided = stop;
        looper = main;
        provided = false;
        stop = () -> {
            stopLoop.run();
            if (stopProvided != null) {
                stopProvided.run();
            }
        };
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
