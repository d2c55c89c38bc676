package dev.binderemu.testkit;

import dev.binderemu.runtime.internal.process.StrayThreadGuard;

/** A device from the start of a test or a test class to its end, whichever framework runs that. */
final class DeviceLease implements AutoCloseable {
    private final BinderDevice device;

    DeviceLease(BinderDevice.Builder builder) {
        device = builder.start();
        StrayThreadGuard.testBegins(this);
    }

    BinderDevice device() {
        return device;
    }

    /** What follows each test, also one that shares its device. */
    static void afterTest(BinderDevice device, boolean failed, boolean checkLeaks) {
        if (failed) {
            System.err.print(device.report());
        } else if (checkLeaks) {
            device.assertNoLeaks();
        }
    }

    @Override
    public void close() {
        try {
            device.close();
        } finally {
            StrayThreadGuard.testEnds(this);
        }
    }
}
