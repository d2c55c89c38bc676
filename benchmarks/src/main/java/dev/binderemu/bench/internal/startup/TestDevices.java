package dev.binderemu.bench.internal.startup;

import android.os.Binder;
import dev.binderemu.testkit.BinderDevice;
import java.util.Arrays;

/** Starts one test device after another, up to a call on each, and prints the median milliseconds after the first. */
public final class TestDevices {
    private static final int FURTHER = 21;

    private TestDevices() {}

    public static void main(String[] args) {
        startOne();
        double[] millis = new double[FURTHER];
        Arrays.setAll(millis, index -> startOne());
        Arrays.sort(millis);
        System.out.println(millis[FURTHER / 2]);
    }

    private static double startOne() {
        long start = System.nanoTime();
        try (BinderDevice device = BinderDevice.start()) {
            device.process("server").publish("service", new Binder());
            if (!device.process("client").awaitService("service").pingBinder()) {
                throw new IllegalStateException("the service does not answer");
            }
            return (System.nanoTime() - start) / 1e6;
        }
    }
}
