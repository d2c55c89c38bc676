package dev.binderemu.robolectric.internal.bridge;

import java.io.FileDescriptor;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** What libbinder's Parcel is to Android's Java class: the bytes, and the objects among them. */
public interface NativeParcel {
    int size();

    int available();

    int position();

    int capacity();

    void setSize(int size);

    void setPosition(int position);

    void setCapacity(int capacity);

    void markSensitive();

    /** Returns the former setting. */
    boolean allowDescriptors(boolean allowed);

    void writeInt(int value);

    int readInt();

    void writeLong(long value);

    long readLong();

    void writeString8(@Nullable String value);

    @Nullable
    String readString8();

    void writeString16(@Nullable String value);

    @Nullable
    String readString16();

    void writeBytes(byte[] bytes, int offset, int length);

    byte @Nullable [] readBytes();

    void writeBlob(byte @Nullable [] bytes, int offset, int length);

    byte @Nullable [] readBlob();

    void writeBinder(@Nullable BridgedBinder binder);

    @Nullable
    BridgedBinder readBinder();

    void writeDescriptor(FileDescriptor descriptor);

    @Nullable
    FileDescriptor readDescriptor();

    boolean hasDescriptors(int offset, int length);

    void writeInterfaceToken(String name);

    void enforceInterface(String name);

    byte[] marshall();

    void unmarshall(byte[] bytes, int offset, int length);

    void append(NativeParcel source, int offset, int length);

    /** A copy of some of the bytes, whether or not objects lie among them. */
    ByteBuffer slice(int offset, int length);

    /** Gives up the contents, and with them a reply's room in the receive buffer. It can be used again. */
    void clear();
}
