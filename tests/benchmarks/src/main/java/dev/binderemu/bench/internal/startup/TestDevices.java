package dev.binderemu.bench.internal.startup;

import android.os.Binder;
import dev.binderemu.testkit.BinderDevice;
import java.util.List;
import java.util.stream.Stream;

/**
 * Starts one test device after another. Of all but the first it prints two medians, in milliseconds: until the device
 * is ready, and until two processes have joined it and one has called the other.
 */
public final class TestDevices {
    private static final int FURTHER = 21;

    private record Times(double ready, double called) {}

    private TestDevices() {}

    public static void main(String[] args) {
        startOne();
        List<Times> all = Stream.generate(TestDevices::startOne).limit(FURTHER).toList();
        System.out.println(all.stream().mapToDouble(Times::ready).sorted().toArray()[FURTHER / 2]);
        System.out.println(all.stream().mapToDouble(Times::called).sorted().toArray()[FURTHER / 2]);
    }

    private static Times startOne() {
        long start = System.nanoTime();
        try (BinderDevice device = BinderDevice.start()) {
            long ready = System.nanoTime();
            device.process("server").publish("service", new Binder());
            if (!device.process("client").awaitService("service").pingBinder()) {
                throw new IllegalStateException("the service does not answer");
            }
            return new Times((ready - start) / 1e6, (System.nanoTime() - start) / 1e6);
        }
    }
}
