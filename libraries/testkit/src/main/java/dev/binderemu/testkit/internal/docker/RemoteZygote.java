package dev.binderemu.testkit.internal.docker;

import dev.binderemu.driverclient.internal.home.Endpoint;
import dev.binderemu.protocol.internal.identity.DeviceSecret;
import dev.binderemu.testkit.internal.ZygoteChild;
import dev.binderemu.zygote.internal.AppInfo;
import dev.binderemu.zygote.internal.ForkRequest;
import dev.binderemu.zygote.internal.OutputSlice;
import dev.binderemu.zygote.internal.ZygoteException;
import dev.binderemu.zygote.internal.remote.ZygoteClient;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** A container's zygote. Each request has a connection of its own, so that a slow fork holds up no other thread. */
record RemoteZygote(Endpoint endpoint, DeviceSecret secret) {
    private interface Request<T> {
        T send(ZygoteClient client) throws IOException;
    }

    ZygoteChild fork(ForkRequest request) {
        return new RemoteChild(this, ask(client -> client.fork(request)).pid());
    }

    List<AppInfo> apps() {
        return ask(ZygoteClient::apps);
    }

    private <T> T ask(Request<T> request) {
        try (ZygoteClient client = ZygoteClient.connect(endpoint, secret)) {
            return request.send(client);
        } catch (IOException e) {
            throw new UncheckedIOException("The container's zygote did not answer: " + e.getMessage(), e);
        }
    }

    private record RemoteChild(RemoteZygote zygote, int pid) implements ZygoteChild {
        @Override
        public AppInfo info() {
            return zygote.apps().stream()
                    .filter(app -> app.pid() == pid)
                    .findFirst()
                    .orElseThrow(() -> new IllegalStateException("Process " + pid + " ended too long ago."));
        }

        @Override
        public OutputSlice output() {
            return zygote.ask(client -> client.readOutput(pid, OutputSlice.Position.START));
        }

        @Override
        public void kill() {
            try {
                zygote.ask(client -> client.kill(pid));
            } catch (ZygoteException e) {
                if (info().state() != AppInfo.State.EXITED) {
                    throw e;
                }
            }
        }

        @Override
        public void freeze() {
            zygote.ask(client -> client.freeze(pid));
        }

        @Override
        public void thaw() {
            zygote.ask(client -> client.thaw(pid));
        }
    }
}
