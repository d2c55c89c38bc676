package dev.binderemu.zygote.internal.boot;

import dev.binderemu.driverclient.internal.home.CertificatePin;
import dev.binderemu.driverclient.internal.home.Endpoint;
import dev.binderemu.protocol.internal.identity.DeviceSecret;
import dev.binderemu.zygote.internal.AppInfo;
import dev.binderemu.zygote.internal.OutputSlice;
import dev.binderemu.zygote.internal.ZygoteException;
import dev.binderemu.zygote.internal.remote.ZygoteClient;
import dev.binderemu.zygote.internal.remote.ZygoteRoutes;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.rsocket.context.RSocketServerInitializedEvent;
import org.springframework.context.ApplicationListener;
import tools.jackson.databind.json.JsonMapper;

/** Makes the zygote's first requests itself. Spring and Jackson take longer over those than a cold JVM to start. */
record RouteWarmer(DeviceSecret secret, @Nullable CertificatePin pin)
        implements ApplicationListener<RSocketServerInitializedEvent> {
    private static final int DELAY_MILLIS = 300;

    @Override
    public void onApplicationEvent(RSocketServerInitializedEvent event) {
        InetSocketAddress own = event.getServer().address();
        if (own != null) {
            CompletableFuture.runAsync(
                    () -> warm(new Endpoint(own.getHostString(), own.getPort(), pin)),
                    CompletableFuture.delayedExecutor(DELAY_MILLIS, TimeUnit.MILLISECONDS));
        }
    }

    private void warm(Endpoint own) {
        JsonMapper.shared().writerFor(OutputSlice.class);
        JsonMapper.shared().readerFor(ZygoteRoutes.Read.class);
        JsonMapper.shared().writerFor(AppInfo.class);
        try (ZygoteClient client = ZygoteClient.connect(own, secret)) {
            client.apps();
            client.call(ZygoteRoutes.FORK, new ZygoteRoutes.Fork(List.of(), false), AppInfo.class);
        } catch (IOException | ZygoteException e) {
            // A fork of no class is refused, after it has come all the way.
        }
    }
}
