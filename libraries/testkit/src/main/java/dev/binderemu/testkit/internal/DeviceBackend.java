package dev.binderemu.testkit.internal;

import dev.binderemu.activity.internal.ActivityManagerServer;
import dev.binderemu.activity.internal.process.ProcessLauncher;
import dev.binderemu.activity.internal.state.ActivityDelays;
import dev.binderemu.bridge.internal.LaunchOptions;
import dev.binderemu.protocol.internal.identity.Identity;
import dev.binderemu.runtime.ProcessState;
import dev.binderemu.zygote.internal.ForkRequest;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/** A device's services, in this JVM or in a container, as its root sees them. */
public interface DeviceBackend {
    /** The default one comes first. */
    List<String> contexts();

    /** Those that have started, and so the only ones that a process can have open. */
    List<String> runningContexts();

    /** An app with a pid and a uid that no other process has. */
    Identity freshApp();

    /** Builds a process of this JVM that finds the device's drivers. */
    ProcessState connect(ProcessState.Builder builder, Identity identity);

    ZygoteChild fork(ForkRequest request, List<Path> classPath);

    /** Starts the context if need be. */
    ContextInsight insight(String context);

    default List<ContextInsight> runningInsights() {
        return runningContexts().stream().map(this::insight).toList();
    }

    /** Every name that a service has had in the context. */
    default List<String> publishedNames(String context) {
        return insight(context).publishedNames();
    }

    /** It runs in this JVM and in the default context, so that it can start simulated processes. */
    ActivityManagerServer startActivityManager(ProcessLauncher launcher, Supplier<ActivityDelays> delays);

    default int activityManagerPid() {
        return ActivityManagerServer.PID;
    }

    default ZygoteChild exec(LaunchOptions options, RootActions root) {
        throw new IllegalStateException("A native program can join only a device in this JVM, such as a BinderDevice.");
    }

    default String requireContext(String name) {
        if (!contexts().contains(name)) {
            throw new IllegalArgumentException("The device has no context '" + name + "', only " + contexts() + ".");
        }
        return name;
    }
}
