package dev.binderemu.bench.internal.startup;

import static java.util.Objects.requireNonNull;

import android.os.Binder;
import android.os.IBinder;
import android.os.ServiceManager;
import dev.binderemu.runtime.Binding;
import dev.binderemu.testkit.BinderDevice;
import dev.binderemu.testkit.EveryFailure;
import dev.binderemu.testkit.internal.AppHosting;
import dev.binderemu.testkit.internal.every.FailureRun;
import dev.binderemu.testkit.internal.every.RunPlanner;

/**
 * Tries a test of twenty calls with every failure, and prints how many milliseconds its 100 runs with a failure took.
 * Each has a device of its own. The run with no failure comes first, loads the classes and is not counted.
 */
public final class FailureRuns {
    private static final int CALLS = 20;
    private static final int RUNS = 100;

    private FailureRuns() {}

    public static void main(String[] args) throws Throwable {
        RunPlanner planner = new RunPlanner(
                FailureRuns.class.getMethod("test", BinderDevice.class).getAnnotation(EveryFailure.class), "");
        long start = 0;
        int runs = 0;
        for (FailureRun run = planner.next(); run != null; run = planner.next()) {
            make(run);
            if (runs++ == 0) {
                start = System.nanoTime();
            }
        }
        if (runs != RUNS + 1) {
            throw new IllegalStateException("there were " + runs + " runs");
        }
        System.out.println((System.nanoTime() - start) / 1e6);
    }

    private static void make(FailureRun run) throws Throwable {
        try (BinderDevice device = BinderDevice.start()) {
            Binding binding = device.bind();
            try (binding) {
                run.execute(AppHosting.get().forFailureRun(device), () -> test(device));
            }
            run.unfired().ifPresent(message -> {
                throw new IllegalStateException(message);
            });
            run.ended(true);
        }
    }

    @EveryFailure
    public static void test(BinderDevice device) {
        device.process("server").publish("service", new Binder());
        IBinder service = ServiceManager.getService("service");
        for (int call = 0; call < CALLS; call++) {
            if (!requireNonNull(service).pingBinder()) {
                return;
            }
        }
    }
}
