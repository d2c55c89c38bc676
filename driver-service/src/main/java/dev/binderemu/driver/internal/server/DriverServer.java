package dev.binderemu.driver.internal.server;

import dev.binderemu.driver.internal.core.limit.Limit;
import dev.binderemu.driver.internal.core.limit.Limits;
import dev.binderemu.driver.internal.core.port.Clock;
import dev.binderemu.driver.internal.depot.DepotServer;
import dev.binderemu.driver.internal.depot.DescriptorDepot;
import dev.binderemu.driver.internal.host.ClientAuthenticator;
import dev.binderemu.driver.internal.host.DriverHost;
import dev.binderemu.driver.internal.shm.SharedFolder;
import dev.binderemu.driver.internal.shm.SharedMemoryServer;
import dev.binderemu.driver.internal.tcp.TcpDriverServer;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.Endpoint;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import dev.binderemu.support.internal.net.ServerTls;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One running context. While it runs, its device's folder says where it is. */
public final class DriverServer implements AutoCloseable {
    private static final Logger log = LoggerFactory.getLogger(DriverServer.class);

    /** What to undo, the latest first. */
    private final Deque<Runnable> started = new ArrayDeque<>();

    private final DriverHost host;
    private final boolean sharesMemory;
    private final Endpoint endpoint;

    private DriverServer(DriverSettings settings, @Nullable Clock time) {
        DeviceHome home = settings.home();
        ClientAuthenticator authenticator =
                new ClientAuthenticator(home.ensureSecret(), settings.guests() ? home::nextPid : null);
        try {
            SharedFolder folder = createFolder(settings.sharedMemory());
            host = new DriverHost(
                    settings.context(), authenticator, settings.limits(), folder, time, settings.history());
            started.push(host::close);
            sharesMemory = folder != null && startSharedMemory(host, folder);
            startDepot(host.depot(), folder, settings.limits());
            TcpDriverServer tcp = new TcpDriverServer(host, settings.address(), settings.tls());
            started.push(tcp::close);
            ServerTls tls = settings.tls();
            endpoint = new Endpoint(settings.advertisedHost(), tcp.port(), tls == null ? null : tls.pin());
            long hostPid = ProcessHandle.current().pid();
            home.publish(new ServiceRecord(ServiceRecord.Kind.DRIVER, settings.context(), endpoint, null, hostPid));
            started.push(() -> home.withdraw(ServiceRecord.Kind.DRIVER, settings.context()));
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    public static DriverServer start(DriverSettings settings) {
        return new DriverServer(settings, null);
    }

    /** Starts a driver that does not follow the machine's time. */
    public static DriverServer start(DriverSettings settings, Clock time) {
        return new DriverServer(settings, time);
    }

    private @Nullable SharedFolder createFolder(@Nullable Path parent) {
        try {
            SharedFolder folder = parent == null ? null : SharedFolder.create(parent);
            if (folder != null) {
                started.push(folder::close);
            }
            return folder;
        } catch (IOException e) {
            log.warn("Clients will use TCP, since {} cannot hold shared memory: {}", parent, e.toString());
            return null;
        }
    }

    /** Without the socket, no client takes the folder for reachable. */
    private boolean startSharedMemory(DriverHost served, SharedFolder folder) {
        try {
            started.push(SharedMemoryServer.start(served, folder)::close);
            return true;
        } catch (IOException | UnsupportedOperationException e) {
            log.warn("Clients will use TCP, since {} cannot be a socket: {}", folder.socket(), e.toString());
            return false;
        }
    }

    /** A driver that shares no memory still needs a private folder for this socket. */
    private void startDepot(DescriptorDepot depot, @Nullable SharedFolder shared, Limits limits) {
        try {
            SharedFolder folder = shared;
            if (folder == null) {
                folder = SharedFolder.create(Path.of(System.getProperty("java.io.tmpdir")));
                started.push(folder::close);
            }
            started.push(DepotServer.start(
                    depot, folder.depotSocket(), limits.atMost(Limit.PROCESSES, Integer.MAX_VALUE))::close);
        } catch (IOException | UnsupportedOperationException e) {
            log.warn("Descriptors will not cross, since there is no socket for them: {}", e.toString());
        }
    }

    public DriverHost host() {
        return host;
    }

    public Endpoint endpoint() {
        return endpoint;
    }

    /** Whether clients on this host are offered shared memory. */
    public boolean sharesMemory() {
        return sharesMemory;
    }

    /** Stops. To its clients, every proxy dies. */
    @Override
    public synchronized void close() {
        while (!started.isEmpty()) {
            started.pop().run();
        }
    }
}
