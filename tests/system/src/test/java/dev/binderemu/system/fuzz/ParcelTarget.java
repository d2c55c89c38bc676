package dev.binderemu.system.fuzz;

import android.os.BadParcelableException;
import android.os.BaseBundle;
import android.os.Bundle;
import android.os.Message;
import android.os.Parcel;
import android.os.ParcelableHolder;
import android.os.PersistableBundle;
import android.os.ServiceDebugInfo;
import android.util.Size;
import android.util.SparseArray;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The first byte chooses what is read, and the rest is the Parcel. Reading throws only what Android's does, and
 * allocates in proportion to the bytes that are there.
 */
final class ParcelTarget implements Target {
    /** For inputs of 8 KiB at most. It has room for the exceptions of the deepest nesting. */
    private static final long ALLOWED_BYTES = 4 << 20;

    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final ClassLoader LOADER = ParcelTarget.class.getClassLoader();
    private static final List<Function<Parcel, Object>> READS = List.of(
            parcel -> parcel.readValue(LOADER),
            parcel -> parcel.readBundle(LOADER),
            Parcel::readPersistableBundle,
            Parcel::readString8,
            Parcel::readBlob,
            Parcel::readStrongBinder,
            Parcel::readFileDescriptor,
            Parcel::createBinderArrayList,
            Parcel::createStringArrayList,
            Parcel::readCharSequenceList,
            Parcel::readSparseBooleanArray,
            parcel -> parcel.readArraySet(LOADER),
            parcel -> parcel.readSerializable(LOADER, Number.class),
            parcel -> parcel.readParcelableArray(LOADER, Bundle.class),
            parcel -> parcel.createTypedArray(ServiceDebugInfo.CREATOR),
            parcel -> parcel.createTypedArrayMap(Bundle.CREATOR),
            parcel -> parcel.createTypedSparseArray(Message.CREATOR),
            parcel -> parcel.createFixedArray(int[][].class, 2, 3),
            parcel -> ParcelableHolder.CREATOR.createFromParcel(parcel).getParcelable(Bundle.class));

    @Override
    public List<byte[]> seeds() {
        SparseArray<Object> sparse = new SparseArray<>();
        sparse.put(3, new Size(1, 2));
        PersistableBundle persistable = new PersistableBundle();
        persistable.putStringArray("names", new String[] {"a", null});
        Bundle inner = new Bundle();
        inner.putParcelable("info", new ServiceDebugInfo());
        inner.putSerializable("map", new TreeMap<>(Map.of("k", new long[] {1})));
        inner.putStringArrayList("list", new ArrayList<>(List.of("x", "y")));
        Bundle outer = new Bundle();
        outer.putBundle("inner", inner);
        outer.putByteArray("bytes", new byte[5]);
        List<byte[]> seeds = new ArrayList<>();
        for (Object value : List.of(
                outer, persistable, sparse, Map.of("k", 1.5), new Object[] {'c', List.of(1L)}, Message.obtain())) {
            Parcel parcel = Parcel.obtain();
            parcel.writeValue(value);
            byte[] bytes = parcel.marshall();
            seeds.add(ByteBuffer.allocate(1 + bytes.length).put(1, bytes).array());
        }
        return seeds;
    }

    /** Under Jazzer a class costs megabytes to load, so only what a second reading allocates too counts. */
    @Override
    public void feed(byte[] input) {
        if (input.length > 0
                && allocatedByReading(input) > ALLOWED_BYTES
                && allocatedByReading(input) > ALLOWED_BYTES) {
            throw new AssertionError(input.length + " bytes allocate " + allocatedByReading(input));
        }
    }

    private static long allocatedByReading(byte[] input) {
        Parcel parcel = Parcel.obtain();
        parcel.unmarshall(input, 1, input.length - 1);
        parcel.setDataPosition(0);
        long before = THREADS.getCurrentThreadAllocatedBytes();
        try {
            open(READS.get(Byte.toUnsignedInt(input[0]) % READS.size()).apply(parcel));
        } catch (BadParcelableException | IllegalArgumentException | IllegalStateException refused) {
            // These are how a Parcel says no.
        } catch (RuntimeException e) {
            // Android has no type for this one.
            if (!"bad array lengths".equals(e.getMessage())) {
                throw e;
            }
        } finally {
            parcel.recycle();
        }
        return THREADS.getCurrentThreadAllocatedBytes() - before;
    }

    /** A Bundle reads its values only when they are asked for. */
    private static void open(Object value) {
        if (value instanceof BaseBundle bundle) {
            new ArrayList<>(bundle.keySet()).forEach(key -> open(bundle.get(key)));
        }
    }
}
