package android.os;

import android.os.Parcelable.Creator;
import android.text.TextUtils;
import android.util.ArrayMap;
import android.util.ArraySet;
import android.util.Log;
import android.util.Size;
import android.util.SizeF;
import android.util.SparseArray;
import android.util.SparseBooleanArray;
import android.util.SparseIntArray;
import dev.binderemu.runtime.internal.files.ParcelFiles;
import dev.binderemu.runtime.internal.ipc.CallingIdentity;
import dev.binderemu.runtime.internal.parcel.Blobs;
import dev.binderemu.runtime.internal.parcel.BootLoader;
import dev.binderemu.runtime.internal.parcel.FixedArrays;
import dev.binderemu.runtime.internal.parcel.FlatObjects;
import dev.binderemu.runtime.internal.parcel.ParcelBuffer;
import dev.binderemu.runtime.internal.parcel.ParcelPool;
import dev.binderemu.runtime.internal.parcel.Parcelables;
import dev.binderemu.runtime.internal.parcel.PrimitiveArrays;
import dev.binderemu.runtime.internal.parcel.ReplyExceptions;
import dev.binderemu.runtime.internal.parcel.Sequences;
import dev.binderemu.runtime.internal.parcel.Serializables;
import dev.binderemu.runtime.internal.parcel.SquashedValues;
import dev.binderemu.runtime.internal.parcel.Strings;
import dev.binderemu.runtime.internal.parcel.ValueReader;
import dev.binderemu.runtime.internal.parcel.ValueWriter;
import dev.binderemu.runtime.internal.strict.Strictness;
import dev.binderemu.runtime.internal.strict.Violation;
import java.io.FileDescriptor;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * The data of a call or a reply, in Android's layout. Reads are as lenient as Android's: past the end they give zero
 * or null. Whoever obtains a Parcel recycles it, and until then a received one counts against its process's buffer.
 * Not thread-safe.
 *
 * <p>Where Android's result has a raw type, so has this one, because casts and Kotlin's inference depend on it.
 */
public final class Parcel {
    public static final Creator<String> STRING_CREATOR = new Creator<>() {
        @Override
        public @Nullable String createFromParcel(Parcel source) {
            return source.readString();
        }

        @Override
        public String[] newArray(int size) {
            return new String[size];
        }
    };

    private static final ParcelPool POOL = new ParcelPool();

    /** {@code ParcelAccess} finds this by its name. */
    private final ParcelBuffer buffer = new ParcelBuffer();

    private boolean recycled;
    private int requestedCapacity;
    private @Nullable SquashedValues squashed;
    private @Nullable Map<Class<?>, Object> classCookies;

    private Parcel() {}

    // Life cycle

    public static @NonNull Parcel obtain() {
        Parcel parcel = POOL.take();
        if (parcel == null) {
            return new Parcel();
        }
        parcel.recycled = false;
        return parcel;
    }

    /** The same as {@link #obtain()}: Android needs the target only for Binder over sockets. */
    public static @NonNull Parcel obtain(@NonNull IBinder binder) {
        return obtain();
    }

    public void recycle() {
        if (buffer.isLent()) {
            String why =
                    "Android reads zeros from a Parcel that onTransact has recycled, and drops what is written to it.";
            if (Strictness.current().refuses(Violation.RECYCLED_CALL_PARCEL, why)) {
                buffer.abandon();
            }
            return;
        }
        if (recycled) {
            Log.wtf("Parcel", "Recycle called on unowned Parcel. (recycle twice?)", new Throwable());
            return;
        }
        recycled = true;
        squashed = null;
        classCookies = null;
        requestedCapacity = 0;
        buffer.reset();
        POOL.offer(this);
    }

    /** Has the data wiped after use. */
    public void markSensitive() {
        buffer.markSensitive();
    }

    /** Does nothing, since no blocking call is warned about. */
    public void setPropagateAllowBlocking() {}

    // Size, position and raw bytes

    public int dataSize() {
        return Math.max(buffer.length(), buffer.position());
    }

    public int dataAvail() {
        return buffer.available();
    }

    public int dataPosition() {
        return buffer.position();
    }

    public int dataCapacity() {
        // The storage of a pooled Parcel is often larger, but a new one has no capacity on Android.
        return Math.max(requestedCapacity, dataSize());
    }

    public void setDataSize(int size) {
        buffer.setLength(size);
    }

    public void setDataPosition(int position) {
        buffer.setPosition(position);
    }

    public void setDataCapacity(int size) {
        buffer.setCapacity(size);
        requestedCapacity = Math.max(requestedCapacity, size);
    }

    public byte[] marshall() {
        if (buffer.objectCount() > 0) {
            throw new RuntimeException("Tried to marshall a Parcel that contains objects (binders or FDs).");
        }
        return buffer.toByteArray();
    }

    /** Leaves the position at the end. */
    public void unmarshall(byte @NonNull [] data, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, data.length);
        buffer.setBytes(data, offset, length);
    }

    public void appendFrom(Parcel parcel, int offset, int length) {
        buffer.append(parcel.buffer, offset, length);
    }

    public boolean hasFileDescriptors() {
        return buffer.hasAttachments(0, buffer.length());
    }

    public boolean hasFileDescriptors(int offset, int length) {
        return buffer.hasAttachments(offset, length);
    }

    // The headers of requests and replies

    public void writeInterfaceToken(@NonNull String interfaceName) {
        buffer.token().write(interfaceName, CallingIdentity.current().propagatedWorkSource());
    }

    public void enforceInterface(@NonNull String interfaceName) {
        CallingIdentity.current().receiveWorkSource(buffer.token().enforce(interfaceName));
    }

    public void enforceNoDataAvail() {
        if (dataAvail() > 0) {
            throw new BadParcelableException("Parcel data not fully consumed, unread size: " + dataAvail());
        }
    }

    public void writeNoException() {
        writeInt(0);
    }

    /** Throws {@code e}, wrapped if it is checked, when it is not one of the kinds that can cross. */
    public void writeException(@NonNull Exception e) {
        ReplyExceptions.write(this, e);
    }

    /** Has this JVM send the top of an exception's stack trace, which its caller sees as the cause. */
    public static void setStackTraceParceling(boolean enabled) {
        ReplyExceptions.setSendStackTraces(enabled);
    }

    /** Zero for an exception that cannot cross. */
    public static int getExceptionCode(Throwable e) {
        return ReplyExceptions.codeOf(e);
    }

    public int readExceptionCode() {
        return ReplyExceptions.readCode(this);
    }

    public void readException() {
        int code = readExceptionCode();
        if (code != 0) {
            readException(code, readString());
        }
    }

    public void readException(int code, String message) {
        ReplyExceptions.readAndThrow(this, code, message);
    }

    // Primitives and text

    public void writeInt(int value) {
        buffer.writeInt(value);
    }

    public int readInt() {
        return buffer.readInt();
    }

    public void writeLong(long value) {
        buffer.writeLong(value);
    }

    public long readLong() {
        return buffer.readLong();
    }

    public void writeFloat(float value) {
        writeInt(Float.floatToRawIntBits(value));
    }

    public float readFloat() {
        return Float.intBitsToFloat(readInt());
    }

    public void writeDouble(double value) {
        writeLong(Double.doubleToRawLongBits(value));
    }

    public double readDouble() {
        return Double.longBitsToDouble(readLong());
    }

    public void writeBoolean(boolean value) {
        writeInt(value ? 1 : 0);
    }

    public boolean readBoolean() {
        return readInt() != 0;
    }

    public void writeByte(byte value) {
        writeInt(value);
    }

    public byte readByte() {
        return (byte) readInt();
    }

    public void writeString(@Nullable String value) {
        Strings.writeUtf16(buffer, value);
    }

    public @Nullable String readString() {
        return Strings.readUtf16(buffer);
    }

    public void writeString16(@Nullable String value) {
        writeString(value);
    }

    public @Nullable String readString16() {
        return readString();
    }

    public void writeString8(@Nullable String value) {
        Strings.writeUtf8(buffer, value);
    }

    public @Nullable String readString8() {
        return Strings.readUtf8(buffer);
    }

    public void writeCharSequence(@Nullable CharSequence value) {
        TextUtils.writeToParcel(value, this, 0);
    }

    public @Nullable CharSequence readCharSequence() {
        return TextUtils.CHAR_SEQUENCE_CREATOR.createFromParcel(this);
    }

    public void writeSize(@NonNull Size value) {
        writeInt(value.getWidth());
        writeInt(value.getHeight());
    }

    public @NonNull Size readSize() {
        return new Size(readInt(), readInt());
    }

    public void writeSizeF(@NonNull SizeF value) {
        value.writeToParcel(this, 0);
    }

    public @NonNull SizeF readSizeF() {
        return new SizeF(readFloat(), readFloat());
    }

    // Arrays of primitives

    public void writeByteArray(byte @Nullable [] value) {
        writeByteArray(value, 0, value == null ? 0 : value.length);
    }

    public void writeByteArray(byte @Nullable [] value, int offset, int length) {
        PrimitiveArrays.writeBytes(buffer, value, offset, length);
    }

    public byte @Nullable [] createByteArray() {
        return PrimitiveArrays.createBytes(buffer);
    }

    public void readByteArray(byte @NonNull [] value) {
        PrimitiveArrays.readBytes(buffer, value);
    }

    public void writeBooleanArray(boolean @Nullable [] value) {
        PrimitiveArrays.write(buffer, value);
    }

    public boolean @Nullable [] createBooleanArray() {
        return PrimitiveArrays.create(buffer, boolean[].class);
    }

    public void readBooleanArray(boolean @NonNull [] value) {
        PrimitiveArrays.readInto(buffer, value);
    }

    public void writeCharArray(char @Nullable [] value) {
        PrimitiveArrays.write(buffer, value);
    }

    public char @Nullable [] createCharArray() {
        return PrimitiveArrays.create(buffer, char[].class);
    }

    public void readCharArray(char @NonNull [] value) {
        PrimitiveArrays.readInto(buffer, value);
    }

    public void writeShortArray(short @Nullable [] value) {
        PrimitiveArrays.write(buffer, value);
    }

    public short @Nullable [] createShortArray() {
        return PrimitiveArrays.create(buffer, short[].class);
    }

    public void readShortArray(short[] value) {
        PrimitiveArrays.readInto(buffer, value);
    }

    public void writeIntArray(int @Nullable [] value) {
        PrimitiveArrays.write(buffer, value);
    }

    public int @Nullable [] createIntArray() {
        return PrimitiveArrays.create(buffer, int[].class);
    }

    public void readIntArray(int @NonNull [] value) {
        PrimitiveArrays.readInto(buffer, value);
    }

    public void writeLongArray(long @Nullable [] value) {
        PrimitiveArrays.write(buffer, value);
    }

    public long @Nullable [] createLongArray() {
        return PrimitiveArrays.create(buffer, long[].class);
    }

    public void readLongArray(long @NonNull [] value) {
        PrimitiveArrays.readInto(buffer, value);
    }

    public void writeFloatArray(float @Nullable [] value) {
        PrimitiveArrays.write(buffer, value);
    }

    public float @Nullable [] createFloatArray() {
        return PrimitiveArrays.create(buffer, float[].class);
    }

    public void readFloatArray(float @NonNull [] value) {
        PrimitiveArrays.readInto(buffer, value);
    }

    public void writeDoubleArray(double @Nullable [] value) {
        PrimitiveArrays.write(buffer, value);
    }

    public double @Nullable [] createDoubleArray() {
        return PrimitiveArrays.create(buffer, double[].class);
    }

    public void readDoubleArray(double @NonNull [] value) {
        PrimitiveArrays.readInto(buffer, value);
    }

    // Arrays and lists of text

    public void writeStringArray(String @Nullable [] value) {
        Sequences.write(buffer, value, this::writeString);
    }

    public String @Nullable [] createStringArray() {
        return Sequences.createArray(buffer, String[]::new, this::readString);
    }

    public String @Nullable [] readStringArray() {
        return createStringArray();
    }

    public void readStringArray(String @NonNull [] value) {
        Sequences.readInto(buffer, value, this::readString);
    }

    public void writeString8Array(String @Nullable [] value) {
        Sequences.write(buffer, value, this::writeString8);
    }

    public String @Nullable [] createString8Array() {
        return Sequences.createArray(buffer, String[]::new, this::readString8);
    }

    public void writeStringList(@Nullable List<String> value) {
        Sequences.write(buffer, value, this::writeString);
    }

    public @Nullable ArrayList<String> createStringArrayList() {
        return Sequences.createList(buffer, this::readString);
    }

    public void readStringList(@NonNull List<String> list) {
        Sequences.readInto(buffer, list, this::readString);
    }

    public void writeCharSequenceArray(CharSequence @Nullable [] value) {
        Sequences.write(buffer, value, this::writeCharSequence);
    }

    public CharSequence @Nullable [] readCharSequenceArray() {
        return Sequences.createArray(buffer, CharSequence[]::new, this::readCharSequence);
    }

    public void writeCharSequenceList(@Nullable ArrayList<CharSequence> value) {
        Sequences.write(buffer, value, this::writeCharSequence);
    }

    public @Nullable ArrayList<CharSequence> readCharSequenceList() {
        return Sequences.createList(buffer, this::readCharSequence);
    }

    // Binders

    public void writeStrongBinder(IBinder value) {
        FlatObjects.writeBinder(buffer, value, value == null ? 0 : stabilityOf(value));
    }

    private static int stabilityOf(IBinder binder) {
        boolean vintf = binder instanceof Binder local
                ? local.hasVintfStability()
                : binder instanceof BinderProxy proxy && proxy.hasVintfStability();
        return vintf ? FlatObjects.VINTF_STABILITY : FlatObjects.SYSTEM_STABILITY;
    }

    public IBinder readStrongBinder() {
        IBinder binder = FlatObjects.readBinder(buffer);
        if (binder instanceof BinderProxy proxy) {
            proxy.requireRoom();
        }
        return binder;
    }

    public void writeStrongInterface(IInterface value) {
        writeStrongBinder(value == null ? null : value.asBinder());
    }

    public void writeBinderArray(IBinder @Nullable [] value) {
        Sequences.write(buffer, value, this::writeStrongBinder);
    }

    public IBinder @Nullable [] createBinderArray() {
        return Sequences.createArray(buffer, IBinder[]::new, this::readStrongBinder);
    }

    public void readBinderArray(IBinder @NonNull [] value) {
        Sequences.readInto(buffer, value, this::readStrongBinder);
    }

    public void writeBinderList(@Nullable List<IBinder> value) {
        Sequences.write(buffer, value, this::writeStrongBinder);
    }

    public @Nullable ArrayList<IBinder> createBinderArrayList() {
        return Sequences.createList(buffer, this::readStrongBinder);
    }

    public void readBinderList(@NonNull List<IBinder> list) {
        Sequences.readInto(buffer, list, this::readStrongBinder);
    }

    public <T extends IInterface> void writeInterfaceArray(T @Nullable [] value) {
        Sequences.write(buffer, value, this::writeStrongInterface);
    }

    public <T extends IInterface> T @Nullable [] createInterfaceArray(
            @NonNull IntFunction<T[]> newArray, @NonNull Function<IBinder, T> asInterface) {
        return Sequences.createArray(buffer, newArray, () -> readInterface(asInterface));
    }

    public <T extends IInterface> void readInterfaceArray(
            T @NonNull [] value, @NonNull Function<IBinder, T> asInterface) {
        Sequences.readInto(buffer, value, () -> readInterface(asInterface));
    }

    public <T extends IInterface> void writeInterfaceList(@Nullable List<T> value) {
        Sequences.write(buffer, value, this::writeStrongInterface);
    }

    public <T extends IInterface> @Nullable ArrayList<T> createInterfaceArrayList(
            @NonNull Function<IBinder, T> asInterface) {
        return Sequences.createList(buffer, () -> readInterface(asInterface));
    }

    public <T extends IInterface> void readInterfaceList(
            @NonNull List<T> list, @NonNull Function<IBinder, T> asInterface) {
        Sequences.readInto(buffer, list, () -> readInterface(asInterface));
    }

    private <T> @Nullable T readInterface(Function<IBinder, T> asInterface) {
        return asInterface.apply(readStrongBinder());
    }

    // Descriptors

    /** Writes a copy, which the Parcel closes when it is recycled. */
    public void writeFileDescriptor(@NonNull FileDescriptor value) {
        ParcelFiles.write(buffer, value);
    }

    /** The result is the caller's to close. */
    public ParcelFileDescriptor readFileDescriptor() {
        FileDescriptor descriptor = readRawFileDescriptor();
        return descriptor == null ? null : ParcelFileDescriptor.received(descriptor);
    }

    public void writeRawFileDescriptor(FileDescriptor value) {
        writeFileDescriptor(value);
    }

    /** The result is the caller's to close. */
    public @Nullable FileDescriptor readRawFileDescriptor() {
        return ParcelFiles.read(buffer);
    }

    public void writeRawFileDescriptorArray(FileDescriptor @Nullable [] value) {
        Sequences.write(buffer, value, this::writeRawFileDescriptor);
    }

    public FileDescriptor @Nullable [] createRawFileDescriptorArray() {
        return Sequences.createArray(buffer, FileDescriptor[]::new, this::readRawFileDescriptor);
    }

    public void readRawFileDescriptorArray(FileDescriptor[] value) {
        Sequences.readInto(buffer, value, this::readRawFileDescriptor);
    }

    public void writeBlob(byte @Nullable [] value) {
        writeBlob(value, 0, value == null ? 0 : value.length);
    }

    /** More than 16 KiB go into shared memory, and only its descriptor into the Parcel. */
    public void writeBlob(byte @Nullable [] value, int offset, int length) {
        Blobs.write(this, value, offset, length);
    }

    public byte @Nullable [] readBlob() {
        return Blobs.read(this);
    }

    // Parcelables whose type the reader knows

    public <T extends Parcelable> void writeTypedObject(@Nullable T value, int flags) {
        writeBoolean(value != null);
        if (value != null) {
            Parcelables.write(this, value, flags);
        }
    }

    public <T> @Nullable T readTypedObject(@NonNull Creator<T> creator) {
        return readBoolean() ? Parcelables.create(this, creator) : null;
    }

    public <T extends Parcelable> void writeTypedArray(T @Nullable [] value, int flags) {
        Sequences.write(buffer, value, element -> writeTypedObject(element, flags));
    }

    public <T> T @Nullable [] createTypedArray(@NonNull Creator<T> creator) {
        // A method reference would refuse a null creator, which Android accepts for a null array.
        return Sequences.createArray(buffer, size -> creator.newArray(size), () -> readTypedObject(creator));
    }

    public <T> void readTypedArray(T @NonNull [] value, @NonNull Creator<T> creator) {
        Sequences.readInto(buffer, value, () -> readTypedObject(creator));
    }

    public <T extends Parcelable> void writeTypedList(@Nullable List<T> value) {
        writeTypedList(value, 0);
    }

    public <T extends Parcelable> void writeTypedList(@Nullable List<T> value, int flags) {
        Sequences.write(buffer, value, element -> writeTypedObject(element, flags));
    }

    public <T> @Nullable ArrayList<T> createTypedArrayList(@NonNull Creator<T> creator) {
        return Sequences.createList(buffer, () -> readTypedObject(creator));
    }

    public <T> void readTypedList(@NonNull List<T> list, @NonNull Creator<T> creator) {
        Sequences.readInto(buffer, list, () -> readTypedObject(creator));
    }

    public <T extends Parcelable> void writeTypedSparseArray(@Nullable SparseArray<T> value, int flags) {
        writeInt(value == null ? -1 : value.size());
        for (int i = 0; value != null && i < value.size(); i++) {
            writeInt(value.keyAt(i));
            writeTypedObject(value.valueAt(i), flags);
        }
    }

    public <T extends Parcelable> @Nullable SparseArray<T> createTypedSparseArray(@NonNull Creator<T> creator) {
        SparseArray<T> array = new SparseArray<>();
        return Sequences.forEach(buffer, () -> array.append(readInt(), readTypedObject(creator))) ? array : null;
    }

    public <T extends Parcelable> void writeTypedArrayMap(@Nullable ArrayMap<String, T> value, int flags) {
        Sequences.write(buffer, value == null ? null : value.entrySet(), entry -> {
            writeString(entry.getKey());
            writeTypedObject(entry.getValue(), flags);
        });
    }

    public <T extends Parcelable> @Nullable ArrayMap<String, T> createTypedArrayMap(@NonNull Creator<T> creator) {
        ArrayMap<String, T> map = new ArrayMap<>();
        return Sequences.forEach(buffer, () -> map.put(readString(), readTypedObject(creator))) ? map : null;
    }

    // Fixed-size arrays

    public <T> void writeFixedArray(@Nullable T value, int flags, int @NonNull ... dimensions) {
        FixedArrays.write(this, value, flags, dimensions);
    }

    public <T> @Nullable T createFixedArray(@NonNull Class<T> type, int @NonNull ... dimensions) {
        return FixedArrays.create(this, type, null, dimensions);
    }

    public <T, S extends IInterface> @Nullable T createFixedArray(
            @NonNull Class<T> type, @NonNull Function<IBinder, S> asInterface, int @NonNull ... dimensions) {
        return FixedArrays.create(this, type, () -> readInterface(asInterface), dimensions);
    }

    public <T, S extends Parcelable> @Nullable T createFixedArray(
            @NonNull Class<T> type, @NonNull Creator<S> creator, int @NonNull ... dimensions) {
        return FixedArrays.create(this, type, () -> readTypedObject(creator), dimensions);
    }

    public <T> void readFixedArray(@NonNull T value) {
        FixedArrays.readInto(this, value, null);
    }

    public <T, S extends IInterface> void readFixedArray(@NonNull T value, @NonNull Function<IBinder, S> asInterface) {
        FixedArrays.readInto(this, value, () -> readInterface(asInterface));
    }

    public <T, S extends Parcelable> void readFixedArray(@NonNull T value, @NonNull Creator<S> creator) {
        FixedArrays.readInto(this, value, () -> readTypedObject(creator));
    }

    // Objects that travel with the name of their class

    public void writeParcelable(@Nullable Parcelable value, int flags) {
        if (value == null) {
            writeString(null);
        } else {
            writeParcelableCreator(value);
            Parcelables.write(this, value, flags);
        }
    }

    public void writeParcelableCreator(@NonNull Parcelable value) {
        writeString(value.getClass().getName());
    }

    public <T extends Parcelable> @Nullable T readParcelable(@Nullable ClassLoader loader) {
        return Parcelables.<T>read(this, loader, null);
    }

    public <T> @Nullable T readParcelable(@Nullable ClassLoader loader, @NonNull Class<T> type) {
        return Parcelables.read(this, loader, Objects.requireNonNull(type));
    }

    public @Nullable Creator<?> readParcelableCreator(@Nullable ClassLoader loader) {
        return Parcelables.readCreator(this, loader, null);
    }

    public <T> @Nullable Creator<T> readParcelableCreator(@Nullable ClassLoader loader, @NonNull Class<T> type) {
        return Parcelables.readCreator(this, loader, Objects.requireNonNull(type));
    }

    public <T extends Parcelable> void writeParcelableArray(T @Nullable [] value, int flags) {
        Sequences.write(buffer, value, element -> writeParcelable(element, flags));
    }

    public Parcelable @Nullable [] readParcelableArray(@Nullable ClassLoader loader) {
        return readParcelableArray(loader, Parcelable.class);
    }

    public <T> T @Nullable [] readParcelableArray(@Nullable ClassLoader loader, @NonNull Class<T> type) {
        return values(loader).readParcelableArray(Objects.requireNonNull(type));
    }

    public <T extends Parcelable> void writeParcelableList(@Nullable List<T> value, int flags) {
        Sequences.write(buffer, value, element -> writeParcelable(element, flags));
    }

    public <T extends Parcelable> @NonNull List<T> readParcelableList(
            @NonNull List<T> list, @Nullable ClassLoader loader) {
        Sequences.replace(buffer, list, () -> this.<T>readParcelable(loader));
        return list;
    }

    public <T> @NonNull List<T> readParcelableList(
            @NonNull List<T> list, @Nullable ClassLoader loader, @NonNull Class<? extends T> type) {
        Sequences.replace(buffer, list, () -> readParcelable(loader, type));
        return list;
    }

    public void writeSerializable(@Nullable Serializable value) {
        Serializables.write(this, value);
    }

    public @Nullable Serializable readSerializable() {
        return (Serializable) Serializables.read(this, null, null);
    }

    public <T> @Nullable T readSerializable(@Nullable ClassLoader loader, @NonNull Class<T> type) {
        return type.cast(Serializables.read(
                this, Objects.requireNonNullElse(loader, BootLoader.INSTANCE), Objects.requireNonNull(type)));
    }

    // Bundles

    public void writeBundle(@Nullable Bundle value) {
        if (value == null) {
            writeInt(-1);
        } else {
            value.writeToParcel(this, 0);
        }
    }

    public @Nullable Bundle readBundle() {
        return readBundle(null);
    }

    public @Nullable Bundle readBundle(@Nullable ClassLoader loader) {
        return readBaseBundle(new Bundle(), loader);
    }

    public void writePersistableBundle(@Nullable PersistableBundle value) {
        if (value == null) {
            writeInt(-1);
        } else {
            value.writeToParcel(this, 0);
        }
    }

    public @Nullable PersistableBundle readPersistableBundle() {
        return readPersistableBundle(null);
    }

    public @Nullable PersistableBundle readPersistableBundle(@Nullable ClassLoader loader) {
        return readBaseBundle(new PersistableBundle(), loader);
    }

    private <B extends BaseBundle> @Nullable B readBaseBundle(B bundle, @Nullable ClassLoader loader) {
        int size = readInt();
        if (size < 0) {
            return null;
        }
        bundle.entries.readFrom(this, size);
        bundle.entries.setReadersLoader(loader);
        return bundle;
    }

    // Values that travel with a tag, and containers of them

    public void writeValue(@Nullable Object value) {
        ValueWriter.write(this, value);
    }

    public @Nullable Object readValue(@Nullable ClassLoader loader) {
        return values(loader).read(null);
    }

    @SuppressWarnings({"rawtypes", "unchecked"})
    public void writeList(@Nullable List value) {
        Sequences.write(buffer, value, this::writeValue);
    }

    @SuppressWarnings({"rawtypes", "unchecked"})
    public @Nullable ArrayList readArrayList(@Nullable ClassLoader loader) {
        return values(loader).readList(null);
    }

    public <T> @Nullable ArrayList<T> readArrayList(@Nullable ClassLoader loader, @NonNull Class<? extends T> type) {
        return values(loader).readList(Objects.requireNonNull(type));
    }

    /** Adds to the list. */
    public <T> void readList(@NonNull List<T> list, @Nullable ClassLoader loader) {
        Sequences.forEach(buffer, () -> list.add(values(loader).read(null)));
    }

    /** Adds to the list. */
    public <T> void readList(@NonNull List<? super T> list, @Nullable ClassLoader loader, @NonNull Class<T> type) {
        Objects.requireNonNull(type);
        Sequences.forEach(buffer, () -> list.add(values(loader).read(type)));
    }

    public void writeArray(Object @Nullable [] value) {
        Sequences.write(buffer, value, this::writeValue);
    }

    public Object @Nullable [] readArray(@Nullable ClassLoader loader) {
        return values(loader).readArray(null);
    }

    public <T> T @Nullable [] readArray(@Nullable ClassLoader loader, @NonNull Class<T> type) {
        return values(loader).readArray(Objects.requireNonNull(type));
    }

    @SuppressWarnings({"rawtypes", "unchecked"})
    public void writeMap(@Nullable Map value) {
        Sequences.write(buffer, value == null ? null : ((Map<?, ?>) value).entrySet(), entry -> {
            writeValue(entry.getKey());
            writeValue(entry.getValue());
        });
    }

    @SuppressWarnings({"rawtypes", "unchecked"})
    public @Nullable HashMap readHashMap(@Nullable ClassLoader loader) {
        return values(loader).readHashMap(null, null);
    }

    public <K, V> @Nullable HashMap<K, V> readHashMap(
            @Nullable ClassLoader loader, @NonNull Class<? extends K> keyType, @NonNull Class<? extends V> valueType) {
        return values(loader).readHashMap(Objects.requireNonNull(keyType), Objects.requireNonNull(valueType));
    }

    /** Adds to the map. */
    public <K, V> void readMap(@NonNull Map<K, V> map, @Nullable ClassLoader loader) {
        values(loader).<K, V>readMap(map, null, null);
    }

    /** Adds to the map. */
    public <K, V> void readMap(
            @NonNull Map<? super K, ? super V> map,
            @Nullable ClassLoader loader,
            @NonNull Class<K> keyType,
            @NonNull Class<V> valueType) {
        values(loader).<K, V>readMap(map, Objects.requireNonNull(keyType), Objects.requireNonNull(valueType));
    }

    public void writeArraySet(@Nullable ArraySet<?> value) {
        Sequences.write(buffer, value, this::writeValue);
    }

    public @Nullable ArraySet<?> readArraySet(@Nullable ClassLoader loader) {
        List<Object> elements = values(loader).readList(null);
        return elements == null ? null : new ArraySet<>(elements);
    }

    public <T> void writeSparseArray(@Nullable SparseArray<T> value) {
        writeInt(value == null ? -1 : value.size());
        for (int i = 0; value != null && i < value.size(); i++) {
            writeInt(value.keyAt(i));
            writeValue(value.valueAt(i));
        }
    }

    public <T> @Nullable SparseArray<T> readSparseArray(@Nullable ClassLoader loader) {
        return values(loader).readSparseArray(null);
    }

    public <T> @Nullable SparseArray<T> readSparseArray(
            @Nullable ClassLoader loader, @NonNull Class<? extends T> type) {
        return values(loader).readSparseArray(Objects.requireNonNull(type));
    }

    public void writeSparseBooleanArray(@Nullable SparseBooleanArray value) {
        writeInt(value == null ? -1 : value.size());
        for (int i = 0; value != null && i < value.size(); i++) {
            writeInt(value.keyAt(i));
            writeBoolean(value.valueAt(i));
        }
    }

    public @Nullable SparseBooleanArray readSparseBooleanArray() {
        SparseBooleanArray array = new SparseBooleanArray();
        return Sequences.forEach(buffer, () -> array.append(readInt(), readByte() == 1)) ? array : null;
    }

    // What Android's own Parcelables need beyond the SDK

    public void writeStringNoHelper(@Nullable String value) {
        writeString(value);
    }

    public @Nullable String readStringNoHelper() {
        return readString();
    }

    public @Nullable String readString16NoHelper() {
        return readString();
    }

    public boolean hasReadWriteHelper() {
        return false;
    }

    public void writeArrayMap(@Nullable ArrayMap<String, Object> value) {
        Sequences.write(buffer, value == null ? null : value.entrySet(), entry -> {
            writeString(entry.getKey());
            writeValue(entry.getValue());
        });
    }

    /** Adds to the map. */
    public void readArrayMap(ArrayMap<? super String, Object> map, @Nullable ClassLoader loader) {
        Sequences.forEach(buffer, () -> {
            String key = readString();
            if (map.containsKey(key)) {
                throw new IllegalArgumentException("Duplicate key in ArrayMap: " + key);
            }
            map.put(key, readValue(loader));
        });
    }

    public void writeSparseIntArray(@Nullable SparseIntArray value) {
        writeInt(value == null ? -1 : value.size());
        for (int i = 0; value != null && i < value.size(); i++) {
            writeInt(value.keyAt(i));
            writeInt(value.valueAt(i));
        }
    }

    public @Nullable SparseIntArray readSparseIntArray() {
        SparseIntArray array = new SparseIntArray();
        return Sequences.forEach(buffer, () -> array.append(readInt(), readInt())) ? array : null;
    }

    /** Leaves a note for the class's creator to find. It does not travel. */
    public void setClassCookie(Class<?> type, Object cookie) {
        putClassCookies(Collections.singletonMap(type, cookie));
    }

    public @Nullable Object getClassCookie(Class<?> type) {
        return classCookies == null ? null : classCookies.get(type);
    }

    public Map<Class<?>, Object> copyClassCookies() {
        return classCookies == null ? new HashMap<>() : new HashMap<>(classCookies);
    }

    public void putClassCookies(@Nullable Map<Class<?>, Object> cookies) {
        if (cookies != null) {
            classCookies = copyClassCookies();
            classCookies.putAll(cookies);
        }
    }

    // Repeated values. All of these are hidden on Android.

    public interface SquashReadHelper<T> {
        @NonNull
        T readRawParceled(@NonNull Parcel source);
    }

    public boolean allowSquashing() {
        return squashed().allow(true);
    }

    public void restoreAllowSquashing(boolean previous) {
        squashed().allow(previous);
    }

    public boolean maybeWriteSquashed(@NonNull Parcelable value) {
        return squashed().writeReference(this, value);
    }

    public <T extends Parcelable> @Nullable T readSquashed(SquashReadHelper<T> reader) {
        return squashed().read(this, reader);
    }

    private SquashedValues squashed() {
        if (squashed == null) {
            squashed = new SquashedValues();
        }
        return squashed;
    }

    private ValueReader values(@Nullable ClassLoader loader) {
        return new ValueReader(this, loader);
    }
}
