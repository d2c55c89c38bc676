package dev.binderemu.robolectric.internal.bridge;

import java.lang.annotation.Annotation;
import java.nio.file.Path;
import java.util.function.Supplier;

/** The way into the device's class loader. */
public interface DeviceSide {
    NativeRuntime runtime();

    /** Starts JVMs for the app's other processes, unless enough are there. It does not wait for them. */
    void prepare(TestPlan plan);

    /** @param storage gives the folder of the app's data, once the test's application has been set up */
    TestDevice start(TestPlan plan, Supplier<Path> storage);

    /** @param options the test's {@code EveryFailure}, whichever loader its class is from */
    void tryEveryFailure(Annotation options, String test, TestRun run) throws Throwable;

    /** Makes this JVM the process that it was told to be. */
    RemoteProcess join(JvmOrder.Become order);
}
