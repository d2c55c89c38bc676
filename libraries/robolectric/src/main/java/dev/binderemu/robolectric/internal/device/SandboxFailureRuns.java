package dev.binderemu.robolectric.internal.device;

import dev.binderemu.robolectric.internal.bridge.TestRun;
import dev.binderemu.testkit.BinderDevice;
import dev.binderemu.testkit.EveryFailure;
import dev.binderemu.testkit.internal.AppHosting;
import dev.binderemu.testkit.internal.every.RunLoop;
import java.lang.annotation.Annotation;
import java.lang.reflect.Proxy;
import java.util.stream.Stream;

/** Tries a Robolectric test with every failure. */
final class SandboxFailureRuns {
    /** A run may have to wait for a JVM that loads Android, in place of one that the run before it has killed. */
    private static final int TIMEOUT_SECONDS = 120;

    private SandboxFailureRuns() {}

    static void tryAll(Annotation options, String name, TestRun fresh) throws Throwable {
        RunLoop.tryAll(
                inThisLoader(options),
                name,
                run -> fresh.run((device, test) -> {
                    run.executeHere(AppHosting.get().forFailureRun((BinderDevice) device.device()), test::evaluate);
                    run.conclude(false);
                }));
    }

    private static EveryFailure inThisLoader(Annotation foreign) {
        return (EveryFailure) Proxy.newProxyInstance(
                EveryFailure.class.getClassLoader(),
                new Class<?>[] {EveryFailure.class},
                (proxy, option, arguments) -> {
                    Object value = foreign.annotationType()
                            .getMethod(option.getName(), option.getParameterTypes())
                            .invoke(foreign, arguments);
                    if (value instanceof Enum<?>[] kinds) {
                        return Stream.of(kinds)
                                .map(kind -> EveryFailure.Kind.valueOf(kind.name()))
                                .toArray(EveryFailure.Kind[]::new);
                    }
                    return option.getName().equals("timeoutSeconds") && value.equals(0) ? TIMEOUT_SECONDS : value;
                });
    }
}
