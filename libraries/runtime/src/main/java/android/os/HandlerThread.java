package android.os;

import dev.binderemu.runtime.DeviceUnavailableException;
import dev.binderemu.runtime.internal.ipc.ThreadTable;
import dev.binderemu.runtime.internal.process.LocalProcess;
import dev.binderemu.runtime.internal.process.ThreadBinding;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** A thread that runs a {@link Looper}. */
public class HandlerThread extends Thread {
    private final CompletableFuture<Looper> looper = new CompletableFuture<>();
    private final int priority;
    private volatile IntSupplier tid = () -> -1;

    public HandlerThread(String name) {
        this(name, Process.THREAD_PRIORITY_DEFAULT);
    }

    /** The priority, a nice value, has no effect on the host's scheduler. */
    public HandlerThread(String name, int priority) {
        super(name);
        this.priority = priority;
    }

    /** Runs on this thread before the first message. */
    protected void onLooperPrepared() {}

    @Override
    public void run() {
        LocalProcess process = ThreadBinding.context().process();
        ThreadTable.Entry self = process.threadTable().current();
        self.setPriority(priority);
        tid = () -> idOnDevice(process, self);
        Looper.prepare();
        looper.complete(Objects.requireNonNull(Looper.myLooper()));
        onLooperPrepared();
        Looper.loop();
        tid = () -> -1;
    }

    /** A looper needs no device, so the id is looked up only for whoever asks, and is the JVM's where there is none. */
    private int idOnDevice(LocalProcess process, ThreadTable.Entry self) {
        try {
            return process.threadTable().tid(self, process.pid());
        } catch (DeviceUnavailableException e) {
            return (int) getId();
        }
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
        return tid.getAsInt();
    }

    private static boolean ifRunning(@Nullable Looper looper, Consumer<Looper> action) {
        if (looper != null) {
            action.accept(looper);
        }
        return looper != null;
    }
}
