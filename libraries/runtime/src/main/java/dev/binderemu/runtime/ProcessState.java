package dev.binderemu.runtime;

import dev.binderemu.driverclient.internal.home.DeviceHome;
import dev.binderemu.driverclient.internal.home.Endpoint;
import dev.binderemu.protocol.internal.identity.Credential;
import dev.binderemu.runtime.internal.process.ClassPathOrder;
import dev.binderemu.runtime.internal.process.EnvironmentSettings;
import dev.binderemu.runtime.internal.process.LocalProcess;
import dev.binderemu.runtime.internal.process.ProcessSettings;
import dev.binderemu.runtime.internal.process.ThreadBinding;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/**
 * A process of the device, with one pid and uid over all of its contexts. A JVM has a default one, and may hold any
 * number of further, simulated ones. Each opens a driver when it first needs it.
 *
 * <p>The static methods of {@code android.os} act for {@link #self()}. A proxy always calls as the process that
 * received it, whichever thread uses it. Only the runtime implements this interface.
 */
public interface ProcessState extends AutoCloseable {
    /** The process that the current thread is bound to, else the JVM's default one. */
    static ProcessState self() {
        return ThreadBinding.context().process();
    }

    static Builder builder() {
        return new Builder();
    }

    /**
     * Makes a process the one for threads that are bound to none. Null goes back to one that is made from
     * {@linkplain Builder#fromEnvironment() the environment}. The former default stays open.
     */
    static void setDefault(@Nullable ProcessState process) {
        ThreadBinding.setDefault((LocalProcess) process);
    }

    /** The pid on the device. A guest opens its driver to learn it. */
    int pid();

    int uid();

    String name();

    /** The token that says who this process is. Whoever holds it can be this process. */
    String credential();

    /** The context in which this process's {@code ServiceManager} works unless it is told otherwise. */
    BinderContext context();

    /** A context by its name, such as {@code vndbinder}. */
    BinderContext context(String name);

    /**
     * Opens the default context, and starts a pool in every context, now and whenever one is opened. Without this
     * call a pool starts when it is first needed, unless the process allows no spawned threads.
     */
    void startThreadPool();

    /** Makes the current thread this process's until the result is closed. Threads that it starts inherit that. */
    default Binding bind() {
        return context().bind();
    }

    default void run(Runnable action) {
        context().run(action);
    }

    default <T> T call(Callable<T> action) throws Exception {
        return context().call(action);
    }

    /**
     * Asks to be told that a context's driver has gone away, and with it every proxy of that context. The
     * next use of the context opens its driver again, with nothing published.
     */
    void addDriverLossListener(Consumer<BinderContext> listener);

    void removeDriverLossListener(Consumer<BinderContext> listener);

    /**
     * Stops or resumes this process's threads at their next call or piece of work, as the freezer would. The drivers
     * are told apart from this, through {@link BinderContext#setProcessFrozen}.
     */
    void setFrozen(boolean frozen);

    boolean isClosed();

    /** The process's death. It returns when the drivers have dealt with that. Its pool threads are interrupted. */
    @Override
    void close();

    /** Describes a process. With nothing set it is a guest of the local device. */
    final class Builder {
        private final Map<String, Endpoint> endpoints = new HashMap<>();
        private @Nullable DeviceHome home;
        private String defaultContext = "binder";
        private @Nullable Credential credential;
        private @Nullable String name;
        private int maxThreads = 15;
        private boolean sharedMemory = true;
        private @Nullable Duration silenceTimeout;
        private @Nullable SSLContext sslContext;
        private @Nullable Boolean strict;

        private Builder() {}

        /**
         * Takes what is set among the system properties {@code binder.context}, {@code binder.endpoint} (for the
         * default context), {@code binder.endpoint.CONTEXT}, {@code binder.credential}, {@code binder.name},
         * {@code binder.max-threads}, {@code binder.transport} ({@code auto} or {@code tcp}) and
         * {@code binder.silence-timeout} (such as {@code 20s} or {@code 500ms}), or else among the variables
         * {@code BINDER_CONTEXT}, {@code BINDER_MAX_THREADS} and so on.
         */
        public Builder fromEnvironment() {
            EnvironmentSettings.ofJvm().applyTo(this);
            return this;
        }

        /** The folder of the device to join. Without one, it is {@code BINDER_HOME}'s, else the default ports'. */
        public Builder home(Path folder) {
            home = new DeviceHome(folder);
            return this;
        }

        /** Where one context's driver listens, as {@code HOST:PORT}. */
        public Builder endpoint(String context, String hostAndPort) {
            endpoints.put(context, Endpoint.parse(hostAndPort));
            return this;
        }

        public Builder defaultContext(String context) {
            defaultContext = context;
            return this;
        }

        public Builder credential(String token) {
            credential = Credential.parse(token);
            return this;
        }

        /** What the device's tools call the process. It is the JVM's main class by default. */
        public Builder name(String processName) {
            name = processName;
            return this;
        }

        /** How many threads the driver may ask for in each context, beyond the pool's first. 15 by default. */
        public Builder maxThreads(int count) {
            if (count < 0) {
                throw new IllegalArgumentException("a number of threads cannot be negative: " + count);
            }
            maxThreads = count;
            return this;
        }

        /** Whether to use shared memory where it works, as is the default, or always TCP. */
        public Builder sharedMemory(boolean whereItWorks) {
            sharedMemory = whereItWorks;
            return this;
        }

        /**
         * How long the process and its driver may hear nothing from each other before each takes the other for dead.
         * By default that is for ever on one host, and 20 seconds elsewhere.
         */
        public Builder silenceTimeout(Duration timeout) {
            if (timeout.isNegative() || timeout.isZero()) {
                throw new IllegalArgumentException("a silence timeout must be positive: " + timeout);
            }
            silenceTimeout = timeout;
            return this;
        }

        /** Turns TLS on. */
        public Builder sslContext(SSLContext context) {
            sslContext = context;
            return this;
        }

        /**
         * Whether the process fails wherever it would on Android, or carries on and logs a warning. By default the
         * system property {@code binder.strict} decides, else {@code BINDER_STRICT}, else the device in its folder.
         */
        public Builder strict(boolean failAsOnAndroid) {
            strict = failAsOnAndroid;
            return this;
        }

        public ProcessState build() {
            ClassPathOrder.requireRuntimeFirst();
            return new LocalProcess(new ProcessSettings(
                    name == null ? EnvironmentSettings.mainName() : name,
                    home,
                    Map.copyOf(endpoints),
                    defaultContext,
                    credential,
                    maxThreads,
                    sharedMemory,
                    silenceTimeout,
                    sslContext,
                    strict == null ? EnvironmentSettings.ofJvm().strict() : strict));
        }
    }
}
