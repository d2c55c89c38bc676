package dev.binderemu.activity.internal.process;

import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.Endpoint;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import dev.binderemu.framework.internal.app.ForkedAppMain;
import dev.binderemu.zygote.internal.AppInfo;
import dev.binderemu.zygote.internal.ForkRequest;
import dev.binderemu.zygote.internal.Zygote;
import dev.binderemu.zygote.internal.ZygoteException;
import dev.binderemu.zygote.internal.remote.ZygoteClient;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Has the device's zygote fork apps' processes. It is looked up again and again, since it may have restarted. */
public final class ZygoteLauncher implements ProcessLauncher {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final Duration RETRY = Duration.ofMillis(100);

    private final DeviceHome home;
    private final BooleanSupplier published;
    private final String context;

    /** Kept from one fork to the next, since a new connection is a large part of what a fork from the pool takes. */
    private final AtomicReference<@Nullable ZygoteClient> idle = new AtomicReference<>();

    private volatile boolean closed;

    /** @param published whether a new process would find the activity manager */
    public ZygoteLauncher(DeviceHome home, String context, BooleanSupplier published) {
        this.published = published;
        this.home = home;
        this.context = context;
    }

    /** The fork that turns a JVM into the process, but for its class path. */
    public static ForkRequest requestFor(ProcessStart start, String context) {
        List<String> arguments = List.of(start.packageName(), start.processName(), String.valueOf(start.token()));
        return new ForkRequest(ForkedAppMain.class.getName(), arguments)
                .name(start.processName())
                .uid(start.uid())
                .context(context)
                .installedApp();
    }

    /**
     * Apps die with their driver or their zygote, and their restarts are due before that is back, so this waits. Asking
     * again is safe, since only one process can attach with a start's token.
     */
    @Override
    public Launched launch(ProcessStart start) throws IOException {
        ForkRequest request = requestFor(start, context).classPath(start.classPath());
        long began = System.nanoTime();
        while (true) {
            try {
                if (!published.getAsBoolean()) {
                    throw new IOException("The context " + context + " is not running.");
                }
                ZygoteClient kept = idle.getAndSet(null);
                return kept == null ? fork(connect(), request) : forkOrReconnect(kept, request);
            } catch (IOException away) {
                if (closed || System.nanoTime() - began > PATIENCE.toNanos()) {
                    throw away;
                }
                LockSupport.parkNanos(RETRY.toNanos());
            }
        }
    }

    /** A zygote that has stopped inside a larger JVM may still refuse requests on its old connections. */
    private Launched forkOrReconnect(ZygoteClient kept, ForkRequest request) throws IOException {
        try {
            return fork(kept, request);
        } catch (ZygoteException perhapsStale) {
            return fork(connect(), request);
        }
    }

    private Launched fork(ZygoteClient zygote, ForkRequest request) throws IOException {
        boolean kept = false;
        try {
            Launched forked = new Forked(zygote.fork(request).pid());
            kept = idle.compareAndSet(null, zygote);
            return forked;
        } catch (ZygoteException refusal) {
            if (Zygote.STOPPED.equals(refusal.getMessage())) {
                throw new IOException(refusal.getMessage(), refusal);
            }
            throw refusal;
        } finally {
            if (!kept) {
                zygote.close();
            } else if (closed) {
                managerStopped();
            }
        }
    }

    @Override
    public void managerStopped() {
        closed = true;
        ZygoteClient kept = idle.getAndSet(null);
        if (kept != null) {
            kept.close();
        }
    }

    @Override
    public List<DeviceApp> appsOf(int uid) {
        try (ZygoteClient zygote = connect()) {
            return zygote.apps().stream()
                    .filter(app -> app.uid() == uid && app.state() != AppInfo.State.EXITED)
                    .map(app -> new DeviceApp(
                            app.pid(), app.name(), Boolean.TRUE.equals(app.strict()), new Forked(app.pid())::kill))
                    .toList();
        } catch (IOException noZygote) {
            return List.of();
        }
    }

    private ZygoteClient connect() throws IOException {
        Endpoint endpoint = home.find(ServiceRecord.Kind.ZYGOTE, "")
                .map(ServiceRecord::rsocket)
                .orElseThrow(() -> new IOException("The device in " + home.path() + " has no zygote."));
        return ZygoteClient.connect(endpoint, home.ensureSecret());
    }

    /** No app outlives its zygote, so one whose zygote does not answer is gone. */
    private final class Forked implements Launched {
        private final int pid;

        Forked(int pid) {
            this.pid = pid;
        }

        @Override
        public int pid() {
            return pid;
        }

        @Override
        public boolean isAlive() {
            try (ZygoteClient zygote = connect()) {
                return zygote.apps().stream().anyMatch(app -> app.pid() == pid && app.state() != AppInfo.State.EXITED);
            } catch (IOException e) {
                return false;
            }
        }

        @Override
        public void kill() {
            try (ZygoteClient zygote = connect()) {
                zygote.kill(pid);
            } catch (IOException | ZygoteException alreadyGone) {
                // That is what was wanted.
            }
        }
    }
}
