package dev.binderemu.driverclient.internal.home;

import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * What a running service tells the rest of its device. A crash leaves the record behind, so it is no proof of life.
 *
 * @param context the context that it serves, or empty for a service of the whole device
 * @param httpPin present if its HTTP port speaks TLS
 * @param hostPid the pid of its JVM on its own host
 */
public record ServiceRecord(
        Kind kind,
        String context,
        @Nullable Endpoint rsocket,
        @Nullable URI http,
        @Nullable CertificatePin httpPin,
        long hostPid) {

    public ServiceRecord(Kind kind, String context, @Nullable Endpoint rsocket, @Nullable URI http, long hostPid) {
        this(kind, context, rsocket, http, null, hostPid);
    }

    /** The services of a device. */
    public enum Kind {
        DRIVER,
        SERVICEMANAGER,
        ZYGOTE,
        ACTIVITY;

        /** Whether a device has one for each context, and not one for all. */
        public boolean servesOneContext() {
            return this == DRIVER || this == SERVICEMANAGER;
        }
    }
}
