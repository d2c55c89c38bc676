package dev.binderemu.robolectric.internal.sandbox;

import android.os.BadParcelableException;
import android.os.IBinder;
import android.os.Parcel;
import android.os.Parcelable;
import dev.binderemu.robolectric.internal.bridge.BridgedBinder;
import dev.binderemu.robolectric.internal.bridge.NativeParcel;
import java.io.FileDescriptor;
import org.jspecify.annotations.Nullable;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.annotation.RealObject;
import org.robolectric.shadow.api.Shadow;
import org.robolectric.util.ReflectionHelpers;
import org.robolectric.util.ReflectionHelpers.ClassParameter;

/** Gives Android's own {@code Parcel} the runtime's bytes in place of its native code. */
@Implements(className = "android.os.Parcel")
@SuppressWarnings("NullAway.Init")
public class DeviceParcelShadow {
    private static final int OK = 0;

    @RealObject
    private Parcel real;

    private static NativeParcel at(long pointer) {
        return NativeParcels.at(pointer);
    }

    @Implementation
    protected Parcelable.@Nullable Creator<?> readParcelableCreatorInternal(
            @Nullable ClassLoader given, @Nullable Class<?> type) throws ReflectiveOperationException {
        ClassLoader loader = FrameworkLoader.inPlaceOf(given);
        int start = real.dataPosition();
        try {
            return Shadow.directlyOn(
                    real,
                    Parcel.class,
                    "readParcelableCreatorInternal",
                    ClassParameter.from(ClassLoader.class, loader),
                    ClassParameter.from(Class.class, type));
        } catch (BadParcelableException e) {
            if (!String.valueOf(e.getMessage()).startsWith("IllegalAccessException")) {
                throw e;
            }
            // Android lets reflection read the public field of a class that is not public, and the JVM does not.
            real.setDataPosition(start);
            return ReflectionHelpers.getStaticField(
                    Class.forName(real.readString(), true, loader).getField("CREATOR"));
        }
    }

    /** Without a loader, Android's {@code ObjectInputStream} takes the nearest app's on the stack. */
    @Implementation
    protected @Nullable Object readSerializableInternal(@Nullable ClassLoader given, @Nullable Class<?> type) {
        ClassLoader loader = given == null ? SandboxState.appLoader() : FrameworkLoader.inPlaceOf(given);
        return Shadow.directlyOn(
                real,
                Parcel.class,
                "readSerializableInternal",
                ClassParameter.from(ClassLoader.class, loader),
                ClassParameter.from(Class.class, type));
    }

    @Implementation
    protected static long nativeCreate() {
        return NativeParcels.add(SandboxState.runtime().newParcel());
    }

    @Implementation
    protected static void nativeFreeBuffer(long pointer) {
        at(pointer).clear();
    }

    @Implementation
    protected static void nativeDestroy(long pointer) {
        at(pointer).clear();
        NativeParcels.remove(pointer);
    }

    @Implementation
    protected static void nativeMarkSensitive(long pointer) {
        at(pointer).markSensitive();
    }

    @Implementation
    protected static int nativeDataSize(long pointer) {
        return at(pointer).size();
    }

    @Implementation
    protected static int nativeDataAvail(long pointer) {
        return at(pointer).available();
    }

    @Implementation
    protected static int nativeDataPosition(long pointer) {
        return at(pointer).position();
    }

    @Implementation
    protected static int nativeDataCapacity(long pointer) {
        return at(pointer).capacity();
    }

    @Implementation
    protected static void nativeSetDataSize(long pointer, int size) {
        at(pointer).setSize(size);
    }

    @Implementation
    protected static void nativeSetDataPosition(long pointer, int position) {
        at(pointer).setPosition(position);
    }

    @Implementation
    protected static void nativeSetDataCapacity(long pointer, int size) {
        at(pointer).setCapacity(size);
    }

    @Implementation
    protected static boolean nativePushAllowFds(long pointer, boolean allowed) {
        boolean former = at(pointer).allowDescriptors(false);
        at(pointer).allowDescriptors(former && allowed);
        return former;
    }

    @Implementation
    protected static void nativeRestoreAllowFds(long pointer, boolean former) {
        at(pointer).allowDescriptors(former);
    }

    @Implementation
    protected static int nativeWriteInt(long pointer, int value) {
        at(pointer).writeInt(value);
        return OK;
    }

    @Implementation
    protected static int nativeWriteLong(long pointer, long value) {
        at(pointer).writeLong(value);
        return OK;
    }

    @Implementation
    protected static int nativeWriteFloat(long pointer, float value) {
        return nativeWriteInt(pointer, Float.floatToRawIntBits(value));
    }

    @Implementation
    protected static int nativeWriteDouble(long pointer, double value) {
        return nativeWriteLong(pointer, Double.doubleToRawLongBits(value));
    }

    @Implementation
    protected static int nativeReadInt(long pointer) {
        return at(pointer).readInt();
    }

    @Implementation
    protected static long nativeReadLong(long pointer) {
        return at(pointer).readLong();
    }

    @Implementation
    protected static float nativeReadFloat(long pointer) {
        return Float.intBitsToFloat(at(pointer).readInt());
    }

    @Implementation
    protected static double nativeReadDouble(long pointer) {
        return Double.longBitsToDouble(at(pointer).readLong());
    }

    @Implementation
    protected static void nativeWriteString8(long pointer, @Nullable String value) {
        at(pointer).writeString8(value);
    }

    @Implementation
    protected static void nativeWriteString16(long pointer, @Nullable String value) {
        at(pointer).writeString16(value);
    }

    @Implementation
    protected static @Nullable String nativeReadString8(long pointer) {
        return at(pointer).readString8();
    }

    @Implementation
    protected static @Nullable String nativeReadString16(long pointer) {
        return at(pointer).readString16();
    }

    @Implementation
    protected static void nativeWriteByteArray(long pointer, byte[] bytes, int offset, int length) {
        at(pointer).writeBytes(bytes, offset, length);
    }

    @Implementation
    protected static byte @Nullable [] nativeCreateByteArray(long pointer) {
        return at(pointer).readBytes();
    }

    @Implementation
    protected static boolean nativeReadByteArray(long pointer, byte @Nullable [] target, int length) {
        byte[] bytes = at(pointer).readBytes();
        if (target == null || bytes == null || bytes.length != length) {
            return false;
        }
        System.arraycopy(bytes, 0, target, 0, length);
        return true;
    }

    @Implementation
    protected static void nativeWriteBlob(long pointer, byte @Nullable [] bytes, int offset, int length) {
        at(pointer).writeBlob(bytes, offset, length);
    }

    @Implementation
    protected static byte @Nullable [] nativeReadBlob(long pointer) {
        return DeviceExceptions.<byte @Nullable []>call(at(pointer)::readBlob);
    }

    @Implementation
    protected static void nativeWriteStrongBinder(long pointer, @Nullable IBinder binder) {
        at(pointer).writeBinder(binder == null ? null : SandboxBinders.toDevice(binder));
    }

    @Implementation
    protected static @Nullable IBinder nativeReadStrongBinder(long pointer) {
        BridgedBinder binder = at(pointer).readBinder();
        return binder == null ? null : SandboxBinders.fromDevice(binder);
    }

    @Implementation
    protected static void nativeWriteFileDescriptor(long pointer, FileDescriptor descriptor) {
        at(pointer).writeDescriptor(descriptor);
    }

    @Implementation
    protected static @Nullable FileDescriptor nativeReadFileDescriptor(long pointer) {
        return DeviceExceptions.<@Nullable FileDescriptor>call(at(pointer)::readDescriptor);
    }

    @Implementation
    protected static boolean nativeHasFileDescriptors(long pointer) {
        return at(pointer).hasDescriptors(0, at(pointer).size());
    }

    @Implementation
    protected static boolean nativeHasFileDescriptorsInRange(long pointer, int offset, int length) {
        return at(pointer).hasDescriptors(offset, length);
    }

    @Implementation
    protected static byte[] nativeMarshall(long pointer) {
        return at(pointer).marshall();
    }

    @Implementation
    protected static void nativeUnmarshall(long pointer, byte[] bytes, int offset, int length) {
        at(pointer).unmarshall(bytes, offset, length);
    }

    @Implementation
    protected static void nativeAppendFrom(long pointer, long source, int offset, int length) {
        at(pointer).append(at(source), offset, length);
    }

    @Implementation
    protected static int nativeCompareData(long one, long other) {
        return at(one).slice(0, at(one).size())
                .compareTo(at(other).slice(0, at(other).size()));
    }

    @Implementation
    protected static boolean nativeCompareDataInRange(
            long one, int oneOffset, long other, int otherOffset, int length) {
        return at(one).slice(oneOffset, length).equals(at(other).slice(otherOffset, length));
    }

    @Implementation
    protected static void nativeWriteInterfaceToken(long pointer, String name) {
        at(pointer).writeInterfaceToken(name);
    }

    @Implementation
    protected static void nativeEnforceInterface(long pointer, String name) {
        at(pointer).enforceInterface(name);
    }
}
