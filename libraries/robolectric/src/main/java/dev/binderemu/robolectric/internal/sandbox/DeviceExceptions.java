package dev.binderemu.robolectric.internal.sandbox;

import android.os.Parcel;
import android.system.ErrnoException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.robolectric.util.ReflectionHelpers;
import org.robolectric.util.Util;

/** Turns the exceptions of the device's Android classes into the sandbox's, which have the same names. */
final class DeviceExceptions {
    private DeviceExceptions() {}

    interface Action {
        void run() throws Exception;
    }

    /** What it throws is checked by nobody. It is what Android's method of the same name would throw. */
    static <T extends @Nullable Object> T call(Callable<T> action) {
        try {
            return action.call();
        } catch (Exception e) {
            throw Util.sneakyThrow(translate(e));
        }
    }

    static void run(Action action) {
        call(() -> {
            action.run();
            return true;
        });
    }

    static Throwable translate(Throwable thrown) {
        Class<?> type = thrown.getClass();
        if (!type.getName().startsWith("android.") || type.getClassLoader() == Parcel.class.getClassLoader()) {
            return thrown;
        }
        Throwable twin = twinOf(thrown);
        twin.setStackTrace(thrown.getStackTrace());
        return twin;
    }

    private static Throwable twinOf(Throwable thrown) {
        if (thrown.getClass().getName().equals(ErrnoException.class.getName())) {
            return new ErrnoException(
                    String.valueOf(thrown.getMessage()).split(" ", 2)[0], ReflectionHelpers.getField(thrown, "errno"));
        }
        try {
            Class<? extends Throwable> type =
                    Class.forName(thrown.getClass().getName()).asSubclass(Throwable.class);
            try {
                return type.getConstructor(String.class).newInstance(thrown.getMessage());
            } catch (NoSuchMethodException e) {
                return type.getConstructor().newInstance();
            }
        } catch (ReflectiveOperationException e) {
            return new RuntimeException(thrown);
        }
    }
}
