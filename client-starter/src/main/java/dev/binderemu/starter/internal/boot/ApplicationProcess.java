package dev.binderemu.starter.internal.boot;

import dev.binderemu.runtime.ProcessState;
import dev.binderemu.runtime.internal.process.LocalProcess;
import dev.binderemu.runtime.internal.process.ThreadBinding;
import dev.binderemu.starter.BinderConnectionDetails;
import dev.binderemu.starter.BinderProperties;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.core.env.Environment;

/**
 * The process that an application context is. The first context in a JVM is also what {@code android.os}'s static
 * methods act for on threads that are bound to no process, and in a JVM that the zygote forked it is that process.
 */
final class ApplicationProcess implements AutoCloseable {
    /** Whether a context stands for the forked process. Guarded by the class. */
    private static boolean forkTaken;

    private final ProcessState process;
    private final boolean forked;

    ApplicationProcess(BinderProperties properties, BinderConnectionDetails details, Environment environment) {
        synchronized (ApplicationProcess.class) {
            LocalProcess present = ThreadBinding.defaultProcess();
            if (present != null && present.ownsJvm() && !forkTaken && suits(present, details)) {
                process = present;
                forked = true;
                forkTaken = true;
                set("binder.strict", properties.getStrict(), present.strictness()::choose);
            } else {
                process = build(properties, details, environment);
                forked = false;
            }
            if (present == null) {
                ProcessState.setDefault(process);
            }
        }
    }

    private static boolean suits(ProcessState forked, BinderConnectionDetails details) {
        String credential = details.getCredential();
        return details instanceof PropertiesConnectionDetails
                && (credential == null || credential.equals(forked.credential()));
    }

    private static ProcessState build(
            BinderProperties properties, BinderConnectionDetails details, Environment environment) {
        ProcessState.Builder builder = ProcessState.builder()
                .defaultContext(properties.getContext().strip())
                .sharedMemory(properties.getTransport() == BinderProperties.Transport.AUTO);
        String name = properties.getName();
        set("binder.name", name == null ? environment.getProperty("spring.application.name") : name, builder::name);
        set("binder.home", details.getHome(), builder::home);
        set("binder.max-threads", properties.getMaxThreads(), builder::maxThreads);
        set("binder.strict", properties.getStrict(), builder::strict);
        set("binder.silence-timeout", properties.getSilenceTimeout(), builder::silenceTimeout);
        set("binder.ssl-bundle", details.getSslBundle(), bundle -> builder.sslContext(bundle.createSslContext()));
        details.getEndpoints()
                .forEach((context, endpoint) ->
                        set("binder.endpoint", endpoint.strip(), address -> builder.endpoint(context, address)));
        setCredential(builder, details.getCredential());
        return builder.build();
    }

    private static <T> void set(String property, @Nullable T value, Consumer<T> setter) {
        try {
            if (value != null) {
                setter.accept(value);
            }
        } catch (IllegalArgumentException e) {
            throw new InvalidConfigurationPropertyValueException(property, value, e.getMessage());
        }
    }

    /** Neither Spring's report of a bad value nor the parser's message is fit for it, since both quote the value. */
    private static void setCredential(ProcessState.Builder builder, @Nullable String token) {
        try {
            if (token != null) {
                builder.credential(token);
            }
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "binder.credential is not a credential's token. Copy it whole, or leave it out to be a guest.");
        }
    }

    ProcessState process() {
        return process;
    }

    @Override
    public void close() {
        synchronized (ApplicationProcess.class) {
            if (forked) {
                forkTaken = false;
                return;
            }
            if (ThreadBinding.defaultProcess() == process) {
                ProcessState.setDefault(null);
            }
        }
        process.close();
    }
}
