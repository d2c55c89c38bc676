package dev.binderemu.zygote.internal.remote;

import dev.binderemu.driverclient.internal.home.Endpoint;
import dev.binderemu.protocol.internal.identity.DeviceSecret;
import dev.binderemu.zygote.internal.AppInfo;
import dev.binderemu.zygote.internal.ForkRequest;
import dev.binderemu.zygote.internal.OutputSlice;
import dev.binderemu.zygote.internal.ZygoteException;
import java.io.IOException;
import java.util.List;
import tools.jackson.databind.json.JsonMapper;

/**
 * A zygote in another process. It makes one request at a time, so a thread that waits for output needs a client of its
 * own. What the zygote refuses is a {@link ZygoteException}, and a zygote that is gone an {@link IOException}.
 */
public final class ZygoteClient implements AutoCloseable {
    private final RoutedConnection connection;

    private ZygoteClient(RoutedConnection connection) {
        this.connection = connection;
    }

    public static ZygoteClient connect(Endpoint zygote, DeviceSecret secret) throws IOException {
        return new ZygoteClient(RoutedConnection.open(zygote, secret.reveal()));
    }

    public AppInfo fork(ForkRequest request) throws IOException {
        return call(ZygoteRoutes.FORK, new ZygoteRoutes.Fork(request.toWords(), false), AppInfo.class);
    }

    /** The app loses no output that this client has not read, and is killed when this client is closed. */
    public AppInfo forkAttached(ForkRequest request) throws IOException {
        return call(ZygoteRoutes.FORK, new ZygoteRoutes.Fork(request.toWords(), true), AppInfo.class);
    }

    /** Those that run, and the last that ended, oldest first. */
    public List<AppInfo> apps() throws IOException {
        return List.of(call(ZygoteRoutes.APPS, "", AppInfo[].class));
    }

    /** What there is now, which may be nothing. */
    public OutputSlice readOutput(int pid, OutputSlice.Position from) throws IOException {
        return call(ZygoteRoutes.OUTPUT, new ZygoteRoutes.Read(pid, from, false), OutputSlice.class);
    }

    /** Waits until there is more output, or the app has ended. */
    public OutputSlice awaitOutput(int pid, OutputSlice.Position from) throws IOException {
        return call(ZygoteRoutes.OUTPUT, new ZygoteRoutes.Read(pid, from, true), OutputSlice.class);
    }

    public AppInfo kill(int pid) throws IOException {
        return call(ZygoteRoutes.KILL, pid, AppInfo.class);
    }

    public AppInfo freeze(int pid) throws IOException {
        return call(ZygoteRoutes.FREEZE, pid, AppInfo.class);
    }

    public AppInfo thaw(int pid) throws IOException {
        return call(ZygoteRoutes.THAW, pid, AppInfo.class);
    }

    /** Any route, also one that the zygote's host has added. */
    public <T> T call(String route, Object request, Class<T> response) throws IOException {
        JsonMapper json = JsonMapper.shared();
        return json.readValue(connection.request(route, json.writeValueAsBytes(request)), response);
    }

    @Override
    public void close() {
        connection.close();
    }
}
