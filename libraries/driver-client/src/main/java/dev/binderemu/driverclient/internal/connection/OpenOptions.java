package dev.binderemu.driverclient.internal.connection;

import dev.binderemu.protocol.internal.identity.Credential;
import java.time.Duration;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/**
 * How to open a driver.
 *
 * @param credential who the process is, or null for a guest
 * @param sharedMemory whether to use shared memory where it works
 * @param silenceTimeout how long either side may hear nothing before it takes the other for dead. Null means never on
 *     one host, where a silent process is a frozen or debugged one, and {@link #REMOTE_SILENCE} elsewhere.
 * @param tls null for what the driver's endpoint calls for
 */
public record OpenOptions(
        String processName,
        @Nullable Credential credential,
        boolean sharedMemory,
        @Nullable Duration silenceTimeout,
        @Nullable SSLContext tls) {
    public static final Duration REMOTE_SILENCE = Duration.ofSeconds(20);

    OpenOptions withTls(@Nullable SSLContext context) {
        return new OpenOptions(processName, credential, sharedMemory, silenceTimeout, context);
    }

    public static OpenOptions of(String processName, @Nullable Credential credential) {
        return new OpenOptions(processName, credential, true, null, null);
    }
}
