package dev.binderemu.runtime.internal.parcel;

import android.os.Parcel;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/** The way to a Parcel's storage from outside {@code android.os}, whose public API must stay Android's. */
public final class ParcelAccess {
    private static final VarHandle BUFFER = findBuffer();

    private ParcelAccess() {}

    public static ParcelBuffer buffer(Parcel parcel) {
        return (ParcelBuffer) BUFFER.get(parcel);
    }

    private static VarHandle findBuffer() {
        try {
            return MethodHandles.privateLookupIn(Parcel.class, MethodHandles.lookup())
                    .findVarHandle(Parcel.class, "buffer", ParcelBuffer.class);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(
                    "android.os.Parcel is not the emulator's. Put the runtime jar before android.jar on the class path",
                    e);
        }
    }
}
