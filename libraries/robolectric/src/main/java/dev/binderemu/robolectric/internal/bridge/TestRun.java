package dev.binderemu.robolectric.internal.bridge;

import org.junit.runners.model.Statement;

/** Runs a test once more, with a new application on a new device. */
@FunctionalInterface
public interface TestRun {
    void run(Around around) throws Throwable;

    /** Evaluates the test while its device is there. */
    @FunctionalInterface
    interface Around {
        void run(TestDevice device, Statement test) throws Throwable;
    }
}
