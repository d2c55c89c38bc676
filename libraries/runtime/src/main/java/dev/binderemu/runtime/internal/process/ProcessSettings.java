package dev.binderemu.runtime.internal.process;

import dev.binderemu.driverclient.internal.connection.OpenOptions;
import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.Endpoint;
import dev.binderemu.protocol.internal.identity.Credential;
import java.time.Duration;
import java.util.Map;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/** What {@code ProcessState.Builder} collected. */
public record ProcessSettings(
        String name,
        @Nullable DeviceHome home,
        Map<String, Endpoint> endpoints,
        String defaultContext,
        @Nullable Credential credential,
        int maxThreads,
        boolean sharedMemory,
        @Nullable Duration silenceTimeout,
        @Nullable SSLContext tls,
        @Nullable Boolean strict) {

    boolean namesNoDevice() {
        return home == null && endpoints.isEmpty();
    }

    /** The folder through which the process joins its device. One that has only endpoints has none. */
    @Nullable
    DeviceHome folder() {
        return namesNoDevice() ? DeviceHome.locate() : home;
    }

    OpenOptions openAs(@Nullable Credential identity) {
        return new OpenOptions(name, identity, sharedMemory, silenceTimeout, tls);
    }
}
