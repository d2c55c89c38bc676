package dev.binderemu.zygote.internal.boot;

import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.protocol.internal.identity.DeviceSecret;
import dev.binderemu.zygote.internal.ZygoteSettings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * The settings under {@code binder.zygote}. {@link ZygoteSettings} explains most.
 *
 * @param fillPool false for a host that does so itself, once its other services have started
 * @param maxConnections how many may have shown the secret
 * @param maxNewConnections how many may not have shown it yet
 * @param setupTimeout how long each of those has to show it
 * @param classArchive a class data archive of the runtime, with which apps start faster if it exists
 */
@ConfigurationProperties("binder.zygote")
record ZygoteProperties(
        @DefaultValue("2") int poolSize,
        @DefaultValue("true") boolean fillPool,
        @DefaultValue("" + ZygoteSettings.DEFAULT_MAX_APPS) int maxApps,

        @DefaultValue(ZygoteSettings.DEFAULT_KEPT_OUTPUT_BYTES + "B")
        DataSize keptOutput,

        @DefaultValue("1024") int maxConnections,
        @DefaultValue("256") int maxNewConnections,
        @DefaultValue("30s") Duration setupTimeout,
        @DefaultValue List<String> jvmOptions,
        @Nullable String classArchive) {

    /** Both streams must fit into one RSocket frame, in Base64. */
    private static final DataSize MAX_KEPT_OUTPUT = DataSize.ofMegabytes(4);

    SecretCheck rootOnly(DeviceSecret secret) {
        if (maxConnections < 1 || maxNewConnections < 1 || setupTimeout.toMillis() < 1) {
            throw new IllegalArgumentException(
                    "binder.zygote.max-connections, max-new-connections and setup-timeout must be positive.");
        }
        return new SecretCheck(secret, maxConnections, maxNewConnections, setupTimeout);
    }

    ZygoteSettings toSettings(DeviceHome home) {
        if (keptOutput.compareTo(MAX_KEPT_OUTPUT) > 0) {
            throw new IllegalArgumentException("binder.zygote.kept-output is at most 4MB.");
        }
        List<String> options = new ArrayList<>(jvmOptions);
        if (classArchive != null && Files.isReadable(Path.of(classArchive))) {
            options.add(0, "-XX:SharedArchiveFile=" + classArchive);
        }
        return new ZygoteSettings(home, poolSize, maxApps, (int) keptOutput.toBytes(), options);
    }
}
