package dev.binderemu.runtime.internal.process;

import dev.binderemu.runtime.Binding;
import dev.binderemu.runtime.ProcessState;
import org.jspecify.annotations.Nullable;

/** Which process and context each thread acts for. */
public final class ThreadBinding implements Binding {
    private static final InheritableThreadLocal<@Nullable LocalContext> BOUND = new InheritableThreadLocal<>();
    private static volatile @Nullable LocalProcess defaultProcess;

    /** The default process that nobody chose. */
    private static volatile @Nullable LocalProcess madeProcess;

    private final Thread thread = Thread.currentThread();
    private final @Nullable LocalContext before = BOUND.get();

    ThreadBinding(LocalContext context) {
        BOUND.set(context);
    }

    /** The context that the current thread is bound to, else the default one of the JVM's default process. */
    public static LocalContext context() {
        LocalContext bound = BOUND.get();
        if (bound != null) {
            return bound;
        }
        LocalProcess process = defaultProcess;
        return (process == null ? makeDefault() : process).context();
    }

    /** The JVM's default process, if it has been made or set. */
    public static @Nullable LocalProcess defaultProcess() {
        return defaultProcess;
    }

    /** Whether the current thread has the process only for want of any other. */
    static boolean fellBackOn(LocalProcess process) {
        return process == madeProcess && BOUND.get() == null;
    }

    static boolean isIn(LocalProcess process) {
        return process == processIfMade();
    }

    /** The current thread's process, or null if that is a default one which nothing has needed yet. */
    public static @Nullable LocalProcess processIfMade() {
        LocalContext bound = BOUND.get();
        return bound == null ? defaultProcess : bound.process();
    }

    private static synchronized LocalProcess makeDefault() {
        LocalProcess process = defaultProcess;
        if (process == null) {
            process = (LocalProcess) ProcessState.builder().fromEnvironment().build();
            madeProcess = process;
            defaultProcess = process;
        }
        return process;
    }

    public static synchronized void setDefault(@Nullable LocalProcess process) {
        defaultProcess = process;
    }

    @Override
    public void close() {
        if (thread != Thread.currentThread()) {
            throw new IllegalStateException("a binding is closed by the thread that it bound: " + thread.getName());
        }
        BOUND.set(before);
    }
}
