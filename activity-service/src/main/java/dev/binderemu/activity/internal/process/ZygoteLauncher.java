package dev.binderemu.activity.internal.process;

import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.Endpoint;
import dev.binderemu.driverclient.internal.home.ServiceRecord;
import dev.binderemu.framework.internal.app.ForkedAppMain;
import dev.binderemu.zygote.internal.AppInfo;
import dev.binderemu.zygote.internal.ForkRequest;
import dev.binderemu.zygote.internal.ZygoteException;
import dev.binderemu.zygote.internal.remote.ZygoteClient;
import java.io.IOException;
import java.util.List;

/** Has the device's zygote fork apps' processes. It is looked up for each request, since it may have restarted. */
public final class ZygoteLauncher implements ProcessLauncher {
    private final DeviceHome home;
    private final String context;

    public ZygoteLauncher(DeviceHome home, String context) {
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

    @Override
    public Launched launch(ProcessStart start) throws IOException {
        try (ZygoteClient zygote = connect()) {
            return new Forked(zygote.fork(requestFor(start, context).classPath(start.classPath()))
                    .pid());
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
