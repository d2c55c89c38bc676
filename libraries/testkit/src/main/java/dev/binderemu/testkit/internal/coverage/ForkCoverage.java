package dev.binderemu.testkit.internal.coverage;

import dev.binderemu.runtime.internal.app.CoverageFile;
import dev.binderemu.zygote.internal.AppInfo;
import dev.binderemu.zygote.internal.ForkRequest;
import dev.binderemu.zygote.internal.ForkedApp;
import dev.binderemu.zygote.internal.Zygote;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gives a device's forked JVMs the JaCoCo agent that this JVM has, if any, and brings back what they measure. */
public final class ForkCoverage {
    private static final Logger log = LoggerFactory.getLogger(ForkCoverage.class);
    private static final String AGENT = "-javaagent:[^=]*jacoco[^=/\\\\]*\\.jar(=.*)?";
    private static final Duration SAVE_LIMIT = Duration.ofSeconds(10);

    private final Path folder;
    private final Map<ForkedApp, Path> files = new ConcurrentHashMap<>();
    private final AtomicInteger serial = new AtomicInteger();

    /** Only a fork needs it, and the management classes are slow to load. */
    private static final class OwnAgent {
        static final Optional<String> OPTION = ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.matches(AGENT))
                // A child inherits these variables, and a JVM cannot have the agent twice.
                .filter(option -> Stream.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS")
                        .noneMatch(variable ->
                                System.getenv().getOrDefault(variable, "").contains(option)))
                .findFirst();
    }

    public ForkCoverage(Path folder) {
        this.folder = folder;
    }

    /** A request that brings an agent of its own is left as it is. */
    public ForkedApp fork(Zygote zygote, ForkRequest request) {
        String agent = OwnAgent.OPTION.orElse(null);
        if (agent == null || request.toWords().stream().anyMatch(word -> word.matches("--jvm-option=" + AGENT))) {
            return zygote.fork(request);
        }
        Path file = folder.resolve("coverage-" + serial.incrementAndGet() + ".exec");
        // Of two values for one setting, the agent takes the later.
        request.jvmOption(agent + (agent.contains("=") ? "," : "=") + "output=none,jmx=false");
        ForkedApp app = zygote.fork(request.jvmOption("-D" + CoverageFile.PROPERTY + "=" + file));
        files.put(app, file);
        return app;
    }

    /** Call it before the app is killed or frozen. An app that ends by itself leaves its file behind. */
    public void collect(ForkedApp app) {
        Path file = files.get(app);
        if (file == null) {
            return;
        }
        synchronized (file) {
            take(file);
            if (app.info().state() == AppInfo.State.RUNNING) {
                app.saveCoverage();
                awaitFile(app, file);
            }
            take(file);
        }
    }

    /** An app that a debugger holds never answers, and a test that has timed out is interrupted. */
    private static void awaitFile(ForkedApp app, Path file) {
        boolean interrupted = Thread.interrupted();
        long start = System.nanoTime();
        while (Files.notExists(file) && app.isAlive() && System.nanoTime() - start < SAVE_LIMIT.toNanos()) {
            LockSupport.parkNanos(Duration.ofMillis(2).toNanos());
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** The file is moved first, since the app may replace it at any time. */
    private static void take(Path file) {
        try {
            if (Files.exists(file)) {
                Path taken = Files.move(file, Path.of(file + ".taken"), StandardCopyOption.ATOMIC_MOVE);
                try (InputStream in = new FileInputStream(taken.toFile())) {
                    JacocoData.add(in.readAllBytes());
                }
            }
        } catch (IOException | ReflectiveOperationException e) {
            log.warn("A forked process's coverage is lost.", e);
        }
    }

    public void collectAll() {
        files.keySet().forEach(this::collect);
    }

    /** For a shutdown hook, since the agent's own hook may have run already. */
    public void collectAndDump() {
        if (files.isEmpty()
                || OwnAgent.OPTION
                        .filter(agent -> agent.contains("dumponexit=false"))
                        .isPresent()) {
            return;
        }
        collectAll();
        try {
            JacocoData.dump();
        } catch (ReflectiveOperationException e) {
            log.warn("The forked processes' coverage is lost.", e);
        }
    }
}
