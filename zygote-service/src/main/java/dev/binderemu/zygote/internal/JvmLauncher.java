package dev.binderemu.zygote.internal;

import dev.binderemu.framework.internal.app.AppWarmUp;
import dev.binderemu.protocol.internal.identity.DeviceSecret;
import dev.binderemu.runtime.internal.app.AppClassPath;
import dev.binderemu.runtime.internal.app.AppMain;
import dev.binderemu.runtime.internal.app.Specialization;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Starts JVMs that wait to become apps. Nothing of an app but its JVM options is in a command line. */
final class JvmLauncher {
    private static final List<String> ALWAYS = List.of(
            AppClassPath.JVM_OPTION,
            "-Dfile.encoding=UTF-8",
            // Descriptors need native calls and sun.misc.Unsafe, of which Java warns from 24 on.
            "--enable-native-access=ALL-UNNAMED",
            "-Dsun.misc.unsafe.memory.access=allow",
            // Its sampler would wake an idle JVM 20 times a second, and a killed JVM would leave its file behind.
            "-XX:-UsePerfData",
            // Two more of its threads would wake five times a second, to find nothing to tidy.
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:AsyncDeflationInterval=10000",
            "-XX:GuaranteedSafepointInterval=10000",
            // The JVM's own warnings would land among the app's results.
            "-Xlog:disable",
            "-Xlog:all=warning,cds*=off:stderr");

    /** These would clash with a heap size or a collector that the user chose. */
    private static final List<String> SMALL_HEAP = List.of("-XX:+UseSerialGC", "-Xms48m");

    private static final String HEAP_OPTION = "-Xm[xsn].*|-XX:\\+Use\\w+GC|-XX:\\w+(HeapSize|RAM\\w*)=.*";
    private static final String IDENTITY_VARIABLE = "BINDER_(CREDENTIAL|SECRET|NAME|CONTEXT|ENDPOINT.*)";
    private static final int DEATH_SECONDS = 30;

    private final ZygoteSettings settings;
    private final DeviceSecret secret;
    private final SignalHelper signalHelper;
    private @Nullable String classPath;
    private @Nullable String framework;

    JvmLauncher(ZygoteSettings settings, DeviceSecret secret, SignalHelper signalHelper) {
        this.settings = settings;
        this.secret = secret;
        this.signalHelper = signalHelper;
    }

    Process startWarm(Path directory, SpareKind kind) {
        return start(directory, kind, List.of(), List.of(AppMain.WARM_UP));
    }

    Process startRehearsing(Path directory, SpareKind kind, Specialization role) {
        List<String> arguments = kind == SpareKind.PLAIN
                ? List.of(AppMain.REHEARSE)
                : List.of(AppMain.REHEARSE, AppWarmUp.class.getName());
        Process jvm = start(directory, kind, List.of(), arguments);
        try {
            role.writeTo(jvm.getOutputStream());
        } catch (IOException e) {
            // It has ended already, and the pool drops those.
        }
        return jvm;
    }

    Process startCold(Path directory, List<String> options) {
        return start(directory, SpareKind.PLAIN, options, List.of());
    }

    private Process start(Path directory, SpareKind kind, List<String> ownOptions, List<String> arguments) {
        if (!Files.isDirectory(directory)) {
            throw new ZygoteException(
                    "The zygote cannot see the directory " + directory + ". Run from one that it can.");
        }
        try {
            List<String> command = command(kind, ownOptions);
            command.addAll(arguments);
            ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
            pointAtDevice(builder.environment());
            Process jvm = builder.start();
            signalHelper.watch(jvm);
            return jvm;
        } catch (IOException e) {
            throw new ZygoteException("Cannot start a JVM: " + e.getMessage(), e);
        }
    }

    private List<String> command(SpareKind kind, List<String> ownOptions) throws IOException {
        List<String> chosen = new ArrayList<>(settings.jvmOptions());
        chosen.addAll(ownOptions);
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ALWAYS);
        if (chosen.stream().noneMatch(option -> option.matches(HEAP_OPTION))) {
            command.addAll(SMALL_HEAP);
        }
        command.addAll(chosen);
        // The class archive holds for any class path that begins with the runtime's.
        String path = kind == SpareKind.PLAIN ? classPath() : classPath() + File.pathSeparator + framework();
        command.addAll(List.of("-cp", path, AppMain.class.getName()));
        return command;
    }

    private synchronized String classPath() throws IOException {
        if (classPath == null) {
            classPath = RuntimeClassPath.locate(settings.home());
        }
        return classPath;
    }

    synchronized String framework() {
        try {
            if (framework == null) {
                framework = RuntimeClassPath.locateFramework(settings.home());
            }
            return framework;
        } catch (IOException e) {
            throw new ZygoteException("Cannot unpack the framework's jar: " + e.getMessage(), e);
        }
    }

    private void pointAtDevice(Map<String, String> environment) {
        environment.keySet().removeIf(name -> name.matches(IDENTITY_VARIABLE));
        environment.values().removeIf(value -> value.contains(secret.reveal()));
        environment.put("BINDER_HOME", settings.home().path().toString());
    }

    /** Kills what the process started too, as Android does. {@link Process#destroy} would lose its last output. */
    static void kill(Process process) {
        if (process.isAlive()) {
            List<ProcessHandle> descendants = process.descendants().toList();
            process.toHandle().destroyForcibly();
            descendants.forEach(ProcessHandle::destroyForcibly);
        }
    }

    static void killAndWait(Process process) {
        kill(process);
        process.onExit()
                .completeOnTimeout(process, DEATH_SECONDS, TimeUnit.SECONDS)
                .join();
    }
}
