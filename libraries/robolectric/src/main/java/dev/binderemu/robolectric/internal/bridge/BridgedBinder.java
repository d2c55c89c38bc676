package dev.binderemu.robolectric.internal.bridge;

import org.jspecify.annotations.Nullable;

/** A binder on its way between a sandbox and the device. One object has one of these, so {@code ==} compares objects. */
public sealed interface BridgedBinder {
    boolean transact(int code, NativeParcel data, @Nullable NativeParcel reply, int flags) throws Exception;

    @Nullable
    String descriptor() throws Exception;

    /** An object of the sandbox, which implements this. */
    non-sealed interface Local extends BridgedBinder {
        @Nullable
        String methodName(int code);
    }

    /** An object of another process. The device implements this. */
    non-sealed interface Remote extends BridgedBinder {
        boolean ping();

        boolean isAlive();

        /** Running the result ends the link. */
        Runnable linkToDeath(Runnable recipient) throws Exception;
    }
}
