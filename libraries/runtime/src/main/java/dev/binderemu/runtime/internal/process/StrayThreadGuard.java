package dev.binderemu.runtime.internal.process;

import dev.binderemu.runtime.DeviceUnavailableException;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;

/**
 * While a test has a device of its own, keeps threads that belong to no device from joining whichever one is running on
 * the machine. A default process that was set, or that was given endpoints, is somebody's choice and is left alone.
 */
public final class StrayThreadGuard {
    /** Weak, since JUnit may make a rule and never run it. */
    private static final Set<Object> TESTS =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    private StrayThreadGuard() {}

    public static void testBegins(Object test) {
        TESTS.add(test);
    }

    public static void testEnds(Object test) {
        TESTS.remove(test);
    }

    static void check(LocalProcess process) {
        if (ThreadBinding.fellBackOn(process) && process.settings().namesNoDevice() && !TESTS.isEmpty()) {
            throw new DeviceUnavailableException(
                    "The thread '" + Thread.currentThread().getName() + "' belongs to no device, and may not join the"
                            + " machine's while a test has a device of its own. It was started outside the test, or"
                            + " runs before the test begins. Wrap its work in device.self().run(...), or move the work"
                            + " into the test.",
                    null);
        }
    }
}
