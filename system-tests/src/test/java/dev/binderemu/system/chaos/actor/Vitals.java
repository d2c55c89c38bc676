package dev.binderemu.system.chaos.actor;

import dev.binderemu.driver.internal.server.DriverServer;
import io.netty.util.internal.PlatformDependent;
import java.io.IOException;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Everything that a driver could leak, by name. */
public record Vitals(Map<String, Long> figures) {
    public static final String HEAP = "heap-KiB";
    public static final String DIRECT = "direct-KiB";
    public static final String THREADS = "jvm-threads";

    private static final Pattern ACTIVE = Pattern.compile("(\\w+): active (\\d+)");

    static Vitals of(DriverServer driver, Path shared) throws IOException {
        Map<String, Long> figures = new TreeMap<>();
        ACTIVE.matcher(driver.host().withDriver(core -> core.debugfs("stats")))
                .results()
                .forEach(count -> figures.put(count.group(1), Long.parseLong(count.group(2))));
        figures.put("connections", (long) driver.host().connectionCount());
        figures.put(
                "charged-bytes", driver.host().withDriver(core -> core.memory().used()));
        // Before the collection, which would tidy up after a driver that forgot to close or unmap.
        figures.put("descriptors", count(Files.list(Path.of("/proc/self/fd")).filter(fd -> !isJar(fd))));
        figures.put("shared-files", count(Files.walk(shared)));
        figures.put(
                "mapped-files",
                Files.readAllLines(Path.of("/proc/self/maps")).stream()
                        .filter(mapping -> mapping.contains(shared.toString()))
                        .count());
        figures.put(THREADS, (long) ManagementFactory.getThreadMXBean().getThreadCount());
        System.gc();
        figures.put(
                HEAP, ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 10);
        figures.put(DIRECT, directBytes() >> 10);
        return new Vitals(figures);
    }

    private static long directBytes() {
        return Math.max(0, PlatformDependent.usedDirectMemory())
                + ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
                        .filter(pool -> pool.getName().equals("direct"))
                        .mapToLong(BufferPoolMXBean::getMemoryUsed)
                        .sum();
    }

    /** The JVM opens each when it first looks for a class there. */
    private static boolean isJar(Path descriptor) {
        try {
            return Files.readSymbolicLink(descriptor).toString().endsWith(".jar");
        } catch (IOException closedMeanwhile) {
            return false;
        }
    }

    private static long count(Stream<Path> files) {
        try (files) {
            return files.count();
        }
    }

    /** The inverse of {@link #toString()}. */
    public static Vitals parse(String line) {
        Map<String, Long> figures = new TreeMap<>();
        Pattern.compile("([\\w-]+)=(\\d+)")
                .matcher(line)
                .results()
                .forEach(figure -> figures.put(figure.group(1), Long.parseLong(figure.group(2))));
        return new Vitals(figures);
    }

    /** The driver's statistics leave out a kind of object that has never existed. */
    public long get(String name) {
        return figures.getOrDefault(name, 0L);
    }

    @Override
    public String toString() {
        return figures.toString();
    }
}
