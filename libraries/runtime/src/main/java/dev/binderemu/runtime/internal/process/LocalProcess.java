package dev.binderemu.runtime.internal.process;

import android.os.Process;
import android.os.SystemClock;
import android.util.Log;
import dev.binderemu.driverclient.internal.connection.DriverFile;
import dev.binderemu.driverclient.internal.transport.RefusedException;
import dev.binderemu.protocol.internal.identity.Credential;
import dev.binderemu.protocol.internal.note.CallNote;
import dev.binderemu.protocol.internal.wire.ProcessEnding;
import dev.binderemu.runtime.BinderContext;
import dev.binderemu.runtime.DeviceUnavailableException;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.runtime.internal.app.CoverageFile;
import dev.binderemu.runtime.internal.ipc.CallFailureListener;
import dev.binderemu.runtime.internal.ipc.DriverSession;
import dev.binderemu.runtime.internal.ipc.ProcessThreads;
import dev.binderemu.runtime.internal.ipc.ProxyCounter;
import dev.binderemu.runtime.internal.ipc.ThreadTable;
import dev.binderemu.runtime.internal.strict.Strictness;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The one {@link ProcessState}. Its monitor is held while a context opens, so that a guest gets one identity. */
public final class LocalProcess implements ProcessState {
    /** What a shell reports after SIGKILL. */
    private static final int KILLED_STATUS = 128 + 9;

    private final ProcessSettings settings;
    private final ProcessThreads threads;
    private final Map<String, LocalContext> contexts = new ConcurrentHashMap<>();
    private final LocalContext defaultContext;
    private final MainLooperSlot mainLooper = new MainLooperSlot();
    private final long startUptimeMillis = SystemClock.uptimeMillis();
    private final List<Consumer<BinderContext>> lossListeners = new CopyOnWriteArrayList<>();
    private final Strictness strictness;
    private final ProxyCounter proxyCounter = new ProxyCounter();
    private final ProxyLimitReporter proxyLimit = new ProxyLimitReporter(this);
    private volatile CallFailureListener callFailureListener = (target, code, oneWay, thrown) -> {};
    private volatile @Nullable Credential credential;
    private volatile @Nullable Consumer<String> beforeOpening;
    private volatile Runnable afterFaultKill = () -> {};
    private volatile boolean closed;
    private volatile boolean poolWanted;
    private volatile boolean ownsJvm;

    public LocalProcess(ProcessSettings settings) {
        this.settings = settings;
        this.threads = new ProcessThreads(settings.maxThreads());
        this.credential = settings.credential();
        this.strictness = new Strictness(settings.strict(), settings.folder(), this::note);
        this.defaultContext = new LocalContext(this, settings.defaultContext());
        contexts.put(defaultContext.name(), defaultContext);
    }

    @Override
    public int pid() {
        return shownCredential().identity().pid();
    }

    @Override
    public int uid() {
        return shownCredential().identity().uid();
    }

    /** The current thread's id. */
    public int tid() {
        return threads.tid(pid());
    }

    @Override
    public String credential() {
        return shownCredential().token();
    }

    private Credential shownCredential() {
        if (credential == null) {
            defaultContext.open();
        }
        return Objects.requireNonNull(credential);
    }

    @Override
    public String name() {
        return settings.name();
    }

    @Override
    public LocalContext context() {
        return defaultContext;
    }

    @Override
    public LocalContext context(String name) {
        return contexts.computeIfAbsent(name, absent -> new LocalContext(this, name));
    }

    @Override
    public synchronized void startThreadPool() {
        poolWanted = true;
        defaultContext.open();
        for (LocalContext context : contexts.values()) {
            context.startThreadPoolIfOpen();
        }
    }

    public Strictness strictness() {
        return strictness;
    }

    public ProxyCounter proxyCounter() {
        return proxyCounter;
    }

    public ProxyLimitReporter proxyLimit() {
        return proxyLimit;
    }

    boolean wantsThreadPool() {
        return poolWanted;
    }

    ProcessSettings settings() {
        return settings;
    }

    public ThreadTable threadTable() {
        return threads.table();
    }

    public long startUptimeMillis() {
        return startUptimeMillis;
    }

    MainLooperSlot mainLooper() {
        return mainLooper;
    }

    ProcessThreads threads() {
        return threads;
    }

    /** Has {@code hook} told a context's name each time before its driver is opened, so that it can start that. */
    public void beforeOpening(Consumer<String> hook) {
        beforeOpening = hook;
    }

    synchronized DriverFile openDriver(String context) {
        if (closed) {
            throw new IllegalStateException("The process " + name() + " was closed");
        }
        StrayThreadGuard.check(this);
        Consumer<String> hook = beforeOpening;
        if (hook != null) {
            hook.accept(context);
        }
        DriverFinder finder = new DriverFinder(settings, context);
        DriverFile file;
        try {
            file = finder.open(settings.openAs(credential));
        } catch (DeviceUnavailableException e) {
            if (!(e.getCause() instanceof RefusedException && mayBecomeNewGuest())) {
                throw e;
            }
            file = finder.open(settings.openAs(null));
        }
        credential = file.credential();
        if (file.credential().identity().uid() == Process.SYSTEM_UID) {
            proxyCounter.watch(ProxyCounter.HIGH_MARK, ProxyCounter.LOW_MARK, proxyLimit::report);
        }
        strictness.deviceMayHaveChanged();
        return file;
    }

    /** A guest's credential means nothing to a device that was started again with a new secret. */
    private boolean mayBecomeNewGuest() {
        return settings.credential() == null
                && credential != null
                && contexts.values().stream().noneMatch(LocalContext::isOpen);
    }

    @Override
    public void addDriverLossListener(Consumer<BinderContext> listener) {
        lossListeners.add(listener);
    }

    @Override
    public void removeDriverLossListener(Consumer<BinderContext> listener) {
        lossListeners.remove(listener);
    }

    void announceLoss(LocalContext context) {
        for (Consumer<BinderContext> listener : lossListeners) {
            try {
                listener.accept(context);
            } catch (RuntimeException e) {
                Log.e("ProcessState", "A listener for the loss of " + context.name() + " failed", e);
            }
        }
    }

    @Override
    public void setFrozen(boolean frozen) {
        threads.setFrozen(frozen && !closed);
    }

    @Override
    public boolean isClosed() {
        return closed;
    }

    @Override
    public void close() {
        synchronized (this) {
            closed = true;
        }
        contexts.values().forEach(LocalContext::release);
        threads.setFrozen(false);
        threads.interruptPools();
        mainLooper.close();
    }

    /** Says that the JVM exists for this process alone, as a forked app's does. */
    public void ownJvm() {
        ownsJvm = true;
    }

    public boolean ownsJvm() {
        return ownsJvm;
    }

    /** How many pool threads are at work. One that serves a call counts until its reply has been sent. */
    public int busyThreads() {
        int busy = 0;
        for (LocalContext context : contexts.values()) {
            DriverSession session = context.openSession();
            busy += session == null ? 0 : session.pool().busyThreads();
        }
        return busy;
    }

    /**
     * Tells a driver of a failure in the call that the current thread has in hand. It opens no context for that.
     *
     * @param evenWithoutCall whether a thread that has none says it of the process
     */
    public void note(CallNote note, boolean evenWithoutCall) {
        for (LocalContext context : contexts.values()) {
            DriverSession session = context.openSession();
            if (session != null && session.notes().sendAboutCall(note)) {
                return;
            }
        }
        DriverSession usual = defaultContext.openSession();
        if (evenWithoutCall && usual != null) {
            usual.notes().sendAboutProcess(note);
        }
    }

    /** The thread that an injected fault has told to kill the process outlives it, and then runs {@code hook}. */
    public void afterFaultKill(Runnable hook) {
        afterFaultKill = hook;
    }

    void killByFault() {
        kill(ProcessEnding.KILLED_BY_FAULT);
        afterFaultKill.run();
    }

    /** The process's own SIGKILL. */
    public void kill(ProcessEnding how) {
        if (ownsJvm) {
            CoverageFile.save();
        }
        contexts.values().forEach(context -> context.announce(how));
        if (ownsJvm) {
            Runtime.getRuntime().halt(KILLED_STATUS);
        }
        close();
    }

    @Override
    public String toString() {
        Credential known = credential;
        return known == null ? name() : name() + " (pid " + known.identity().pid() + ")";
    }

    /** For a framework that has a log of its own. */
    public void setCallFailureListener(CallFailureListener listener) {
        callFailureListener = listener;
    }

    CallFailureListener callFailureListener() {
        return callFailureListener;
    }
}
