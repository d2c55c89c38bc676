package dev.binderemu.driver.internal.core;

import dev.binderemu.driver.internal.core.fault.FaultInjector;
import dev.binderemu.driver.internal.core.limit.Limits;
import dev.binderemu.driver.internal.core.port.Clock;
import dev.binderemu.driver.internal.core.port.Mapping;
import dev.binderemu.driver.internal.core.record.CallObserver;
import dev.binderemu.protocol.internal.identity.Identity;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A host whose time moves only when a test moves it, and that counts the files in flight. */
final class FakeHost implements Clock {
    static final long MAPPING = 0x10_0000;
    static final int MAPPED = 16_384;

    final Driver driver;
    int filesInFlight;
    boolean tablesFull;

    private final List<Timer> timers = new ArrayList<>();
    private long millis;

    private record Timer(long due, Runnable action) {}

    FakeHost() {
        this(Limits.DEFAULT);
    }

    FakeHost(Limits limits) {
        driver = new Driver("binder", this, limits, CallObserver.NONE, FaultInjector.NONE);
    }

    OpenFile open(int pid, String label) {
        OpenFile file = driver.open(new Identity(pid, 1000, label), "app", false);
        file.mmap(MAPPING, MAPPED, false, size -> new Memory(ByteBuffer.allocate(size)));
        return file;
    }

    OpenFile open(int pid) {
        return open(pid, Identity.ROOT);
    }

    void pass(long elapsedMillis) {
        millis += elapsedMillis;
        for (Timer timer : List.copyOf(timers)) {
            if (timer.due() <= millis && timers.remove(timer)) {
                timer.action().run();
            }
        }
    }

    int timerCount() {
        return timers.size();
    }

    @Override
    public long nanos() {
        return TimeUnit.MILLISECONDS.toNanos(millis);
    }

    @Override
    public Runnable schedule(long delayMillis, Runnable action) {
        Timer timer = new Timer(millis + delayMillis, action);
        timers.add(timer);
        return () -> timers.remove(timer);
    }

    /** Throws at any write outside the mapping. */
    private record Memory(ByteBuffer bytes) implements Mapping {
        @Override
        public void write(int offset, ByteBuffer source, int index, int length) {
            bytes.put(offset, source, index, length);
        }

        @Override
        public void zero(int offset, int length) {
            bytes.put(offset, new byte[length]);
        }
    }
}
