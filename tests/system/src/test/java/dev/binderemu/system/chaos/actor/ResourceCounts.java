package dev.binderemu.system.chaos.actor;

import dev.binderemu.driver.internal.insight.CallCounters;
import dev.binderemu.driver.internal.insight.history.CallHistory;
import dev.binderemu.driver.internal.server.DriverServer;
import io.netty.buffer.ByteBufAllocatorMetric;
import io.netty.buffer.UnpooledByteBufAllocator;
import java.io.IOException;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Everything that a driver could leak, by name. */
public record ResourceCounts(Map<String, Long> figures) {
    public static final String HEAP = "heap-KiB";

    /**
     * Options that make a JVM's figures exact: a collection leaves no dead or softly held object, and Netty pools no buffer, so that
     * its count is of those that have not been released.
     */
    public static final List<String> EXACT =
            List.of("-XX:MarkSweepDeadRatio=0", "-XX:SoftRefLRUPolicyMSPerMB=0", "-Dio.netty.allocator.type=unpooled");

    private static final Pattern ACTIVE = Pattern.compile("(\\w+): active (\\d+)");

    static ResourceCounts of(DriverServer driver, Path shared) throws IOException {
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
        figures.put("jvm-threads", (long) ManagementFactory.getThreadMXBean().getThreadCount());
        CallCounters.Reading calls = driver.host().insight().meters();
        figures.put(
                "room-in-history",
                Math.max(0, CallHistory.DEFAULT_CAPACITY - calls.twoWayCalls() - calls.oneWayCalls()));
        ByteBufAllocatorMetric netty = UnpooledByteBufAllocator.DEFAULT.metric();
        figures.put("netty-bytes", netty.usedDirectMemory() + netty.usedHeapMemory());
        figures.put("direct-KiB", directBytes() >> 10);
        System.gc();
        // History's slots grow to the payloads that they meet, up to a fixed size, and are not a leak.
        figures.put(HEAP, (liveHeapBytes() - driver.host().insight().historyPayloadBytes()) >> 10);
        return new ResourceCounts(figures);
    }

    private static long liveHeapBytes() {
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }

    private static long directBytes() {
        return ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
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
    public static ResourceCounts parse(String line) {
        Map<String, Long> figures = new TreeMap<>();
        Pattern.compile("([\\w-]+)=(\\d+)")
                .matcher(line)
                .results()
                .forEach(figure -> figures.put(figure.group(1), Long.parseLong(figure.group(2))));
        return new ResourceCounts(figures);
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
