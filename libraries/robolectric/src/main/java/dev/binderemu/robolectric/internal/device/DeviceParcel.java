package dev.binderemu.robolectric.internal.device;

import android.os.IBinder;
import android.os.Parcel;
import dev.binderemu.robolectric.internal.bridge.BridgedBinder;
import dev.binderemu.robolectric.internal.bridge.NativeParcel;
import dev.binderemu.runtime.internal.parcel.ParcelAccess;
import java.io.FileDescriptor;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** One of the runtime's Parcels, behind one of Android's. */
final class DeviceParcel implements NativeParcel {
    private final Parcel parcel;
    private boolean descriptorsAllowed = true;

    DeviceParcel(Parcel parcel) {
        this.parcel = parcel;
    }

    static Parcel of(NativeParcel bridged) {
        return ((DeviceParcel) bridged).parcel;
    }

    @Override
    public int size() {
        return parcel.dataSize();
    }

    @Override
    public int available() {
        return parcel.dataAvail();
    }

    @Override
    public int position() {
        return parcel.dataPosition();
    }

    @Override
    public int capacity() {
        return parcel.dataCapacity();
    }

    @Override
    public void setSize(int size) {
        parcel.setDataSize(size);
    }

    @Override
    public void setPosition(int position) {
        parcel.setDataPosition(position);
    }

    @Override
    public void setCapacity(int capacity) {
        parcel.setDataCapacity(capacity);
    }

    @Override
    public void markSensitive() {
        parcel.markSensitive();
    }

    @Override
    public boolean allowDescriptors(boolean allowed) {
        boolean former = descriptorsAllowed;
        descriptorsAllowed = allowed;
        return former;
    }

    void requireDescriptorsAllowed() {
        if (!descriptorsAllowed) {
            throw new RuntimeException("Not allowed to write file descriptors here");
        }
    }

    @Override
    public void writeInt(int value) {
        parcel.writeInt(value);
    }

    @Override
    public int readInt() {
        return parcel.readInt();
    }

    @Override
    public void writeLong(long value) {
        parcel.writeLong(value);
    }

    @Override
    public long readLong() {
        return parcel.readLong();
    }

    @Override
    public void writeString8(@Nullable String value) {
        parcel.writeString8(value);
    }

    @Override
    public @Nullable String readString8() {
        return parcel.readString8();
    }

    @Override
    public void writeString16(@Nullable String value) {
        parcel.writeString(value);
    }

    @Override
    public @Nullable String readString16() {
        return parcel.readString();
    }

    @Override
    public void writeBytes(byte[] bytes, int offset, int length) {
        parcel.writeByteArray(bytes, offset, length);
    }

    @Override
    public byte @Nullable [] readBytes() {
        return parcel.createByteArray();
    }

    @Override
    public void writeBlob(byte @Nullable [] bytes, int offset, int length) {
        parcel.writeBlob(bytes, offset, length);
    }

    @Override
    public byte @Nullable [] readBlob() {
        return parcel.readBlob();
    }

    @Override
    public void writeBinder(@Nullable BridgedBinder binder) {
        parcel.writeStrongBinder(binder == null ? null : DeviceBinders.fromSandbox(binder));
    }

    @Override
    public @Nullable BridgedBinder readBinder() {
        IBinder binder = parcel.readStrongBinder();
        return binder == null ? null : DeviceBinders.toSandbox(binder);
    }

    @Override
    public void writeDescriptor(FileDescriptor descriptor) {
        requireDescriptorsAllowed();
        parcel.writeFileDescriptor(descriptor);
    }

    @Override
    public @Nullable FileDescriptor readDescriptor() {
        return parcel.readRawFileDescriptor();
    }

    @Override
    public boolean hasDescriptors(int offset, int length) {
        return offset == 0 && length == size()
                ? parcel.hasFileDescriptors()
                : parcel.hasFileDescriptors(offset, length);
    }

    @Override
    public void writeInterfaceToken(String name) {
        parcel.writeInterfaceToken(name);
    }

    @Override
    public void enforceInterface(String name) {
        parcel.enforceInterface(name);
    }

    @Override
    public byte[] marshall() {
        return parcel.marshall();
    }

    @Override
    public void unmarshall(byte[] bytes, int offset, int length) {
        parcel.unmarshall(bytes, offset, length);
    }

    @Override
    public void append(NativeParcel source, int offset, int length) {
        parcel.appendFrom(of(source), offset, length);
    }

    @Override
    public ByteBuffer slice(int offset, int length) {
        return ByteBuffer.wrap(ParcelAccess.buffer(parcel).toByteArray(), offset, length);
    }

    @Override
    public void clear() {
        descriptorsAllowed = true;
        ParcelAccess.buffer(parcel).reset();
    }
}
