package dev.binderemu.starter;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.convert.DurationUnit;

/** The {@code binder.*} properties. With none set, the application is a guest of the local device. */
@ConfigurationProperties("binder")
public class BinderProperties {
    /**
     * Whether to join a device. When off, nothing is published, and a @BinderClient takes an ordinary bean of its
     * type.
     */
    private boolean enabled = true;

    /**
     * Folder of the device to join. Without it or an endpoint, the device in ~/.binder, or else the one on the
     * default ports.
     */
    private @Nullable String home;

    /** Address of the default context's driver, as HOST:PORT. */
    private @Nullable String endpoint;

    /** Addresses of drivers, as HOST:PORT, by the name of their context. */
    private final Map<String, String> endpoints = new LinkedHashMap<>();

    /** Context of the services and clients that name none. */
    private String context = "binder";

    /** Token that gives the application its pid and uid. Without one it is a guest, with a fresh app uid. */
    private @Nullable String credential;

    /** What the device's tools call this process. Defaults to spring.application.name, or else the main class. */
    private @Nullable String name;

    /** Size of each context's thread pool: how many threads the driver may ask for beyond the first. */
    private int maxThreads = 15;

    /**
     * Whether the application fails wherever it would on Android, or carries on and logs a warning. Defaults to the
     * device's setting.
     */
    private @Nullable Boolean strict;

    /** How to reach the drivers. */
    private Transport transport = Transport.AUTO;

    /** Name of the SSL bundle with which to reach the drivers over TLS. */
    private @Nullable String sslBundle;

    /**
     * How long the application and a driver may hear nothing from each other before each takes the other for dead.
     * Defaults to for ever on loopback, and 20 seconds elsewhere.
     */
    @DurationUnit(ChronoUnit.SECONDS)
    private @Nullable Duration silenceTimeout;

    /** How long start-up waits for a device that is required. */
    @DurationUnit(ChronoUnit.SECONDS)
    private Duration startupWait = Duration.ofSeconds(10);

    /**
     * Whether start-up needs the device. When off, the application starts at once and joins when the device
     * appears.
     */
    private boolean required = true;

    /** How long a call waits for a service that is not registered. */
    @DurationUnit(ChronoUnit.SECONDS)
    private Duration lookupWait = Duration.ofSeconds(10);

    /** How long shutdown waits for the calls that are being served. */
    @DurationUnit(ChronoUnit.SECONDS)
    private Duration shutdownWait = Duration.ofSeconds(20);

    public boolean isEnabled() {
        return enabled;
    }

    public void setEnabled(boolean enabled) {
        this.enabled = enabled;
    }

    public @Nullable String getHome() {
        return home;
    }

    public void setHome(@Nullable String home) {
        this.home = home;
    }

    public @Nullable String getEndpoint() {
        return endpoint;
    }

    public void setEndpoint(@Nullable String endpoint) {
        this.endpoint = endpoint;
    }

    public Map<String, String> getEndpoints() {
        return endpoints;
    }

    public String getContext() {
        return context;
    }

    public void setContext(String context) {
        this.context = context;
    }

    public @Nullable String getCredential() {
        return credential;
    }

    public void setCredential(@Nullable String credential) {
        this.credential = credential;
    }

    public @Nullable String getName() {
        return name;
    }

    public void setName(@Nullable String name) {
        this.name = name;
    }

    public int getMaxThreads() {
        return maxThreads;
    }

    public void setMaxThreads(int maxThreads) {
        this.maxThreads = maxThreads;
    }

    public @Nullable Boolean getStrict() {
        return strict;
    }

    public void setStrict(@Nullable Boolean strict) {
        this.strict = strict;
    }

    public Transport getTransport() {
        return transport;
    }

    public void setTransport(Transport transport) {
        this.transport = transport;
    }

    public @Nullable String getSslBundle() {
        return sslBundle;
    }

    public void setSslBundle(@Nullable String sslBundle) {
        this.sslBundle = sslBundle;
    }

    public @Nullable Duration getSilenceTimeout() {
        return silenceTimeout;
    }

    public void setSilenceTimeout(@Nullable Duration silenceTimeout) {
        this.silenceTimeout = silenceTimeout;
    }

    public Duration getStartupWait() {
        return startupWait;
    }

    public void setStartupWait(Duration startupWait) {
        this.startupWait = startupWait;
    }

    public boolean isRequired() {
        return required;
    }

    public void setRequired(boolean required) {
        this.required = required;
    }

    public Duration getLookupWait() {
        return lookupWait;
    }

    public void setLookupWait(Duration lookupWait) {
        this.lookupWait = lookupWait;
    }

    public Duration getShutdownWait() {
        return shutdownWait;
    }

    public void setShutdownWait(Duration shutdownWait) {
        this.shutdownWait = shutdownWait;
    }

    /** How a process reaches its drivers. */
    public enum Transport {
        /** Shared memory where it works, and TCP elsewhere. */
        AUTO,
        /** Always TCP. */
        TCP
    }
}
