package android.os;

import static android.os.Fixtures.ofInts;
import static android.os.Fixtures.written;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HostileParcelTest {
    private static final int LIST_TAG = 11;
    private static final int OBJECT_ARRAY_TAG = 17;

    /** Records that its class was initialised, which no test here may cause. */
    static final class Trap implements Parcelable, Serializable {
        static {
            System.setProperty("trap", "sprung");
        }

        @Override
        public int describeContents() {
            return 0;
        }

        @Override
        public void writeToParcel(Parcel dest, int flags) {}
    }

    record Bait(int value) implements Serializable {}

    @Test
    void aHugeLengthAllocatesNextToNothing() {
        List<Consumer<Parcel>> reads = List.of(
                Parcel::readString,
                Parcel::readString8,
                Parcel::createByteArray,
                Parcel::createIntArray,
                Parcel::createLongArray,
                Parcel::createCharArray,
                Parcel::createStringArray,
                Parcel::createStringArrayList,
                Parcel::createBinderArray,
                Parcel::createRawFileDescriptorArray,
                Parcel::readBlob,
                Parcel::readBundle,
                Parcel::readSparseBooleanArray,
                parcel -> parcel.createTypedArray(Point.CREATOR),
                parcel -> parcel.createTypedSparseArray(Point.CREATOR),
                parcel -> parcel.readParcelableArray(null),
                parcel -> parcel.readArray(null),
                parcel -> parcel.readHashMap(null),
                parcel -> parcel.readList(new ArrayList<>(), null));
        for (int length : new int[] {1 << 26, Integer.MAX_VALUE - 3, Integer.MAX_VALUE}) {
            for (Consumer<Parcel> read : reads) {
                assertThat(allocatedBy(() -> read.accept(ofInts(length, 0, 0)))).isLessThan(1 << 20);
            }
        }
        assertThatThrownBy(() -> ofInts(1000, 0).createStringArray())
                .isInstanceOf(BadParcelableException.class)
                .hasMessageContaining("1000 elements");
    }

    @Test
    void nestedArraysCannotEachClaimTheSameBytes() {
        int words = 100_000;
        Parcel parcel = written(out -> {
            for (int level = 0; level < 200; level++) {
                IntStream.of(OBJECT_ARRAY_TAG, 0, words).forEach(out::writeInt);
            }
            IntStream.range(0, words).forEach(i -> out.writeInt(-1));
        });
        assertThat(allocatedBy(() -> parcel.readValue(null))).isLessThan(20L * parcel.dataSize());
    }

    @Test
    void deepNestingIsRefusedBeforeTheStackOverflows() {
        Parcel lists = written(out -> IntStream.range(0, 50_000)
                .forEach(level -> IntStream.of(LIST_TAG, 0, 1).forEach(out::writeInt)));
        assertThatThrownBy(() -> lists.readValue(null))
                .isInstanceOf(BadParcelableException.class)
                .hasMessageContaining("nested more than 256 deep");

        Bundle itself = new Bundle();
        itself.putBundle("b", itself);
        assertThatThrownBy(() -> Parcel.obtain().writeBundle(itself)).hasMessageContaining("nested more than");
    }

    @Test
    void bundlesThatAreUnparcelledOneByOneCountTowardsTheLimit() {
        int levels = 600;
        Parcel parcel = written(out -> {
            for (int inside = levels - 1; inside >= 0; inside--) {
                IntStream.of(20 + 24 * inside, 0x4c444e42, 1, 1, 'b', 3).forEach(out::writeInt);
            }
            out.writeInt(0);
        });
        assertThatThrownBy(() -> {
                    Bundle bundle = parcel.readBundle();
                    while (bundle != null) {
                        bundle = bundle.getBundle("b");
                    }
                })
                .hasMessageContaining("nested more than");
    }

    @Test
    void aParcelableOfTheWrongTypeIsNotInitialised() {
        Parcel parcel = written(out -> out.writeString(Trap.class.getName()));
        assertThatThrownBy(() -> parcel.readParcelable(null, Point.class)).isInstanceOf(BadParcelableException.class);
        assertThatThrownBy(() ->
                        written(out -> out.writeString("java.lang.Thread")).readParcelable(null))
                .hasMessageContaining("requires subclassing from Parcelable");
        assertThat(System.getProperty("trap")).isNull();
    }

    @Test
    void aSerializableThatLiesAboutItsClassIsNotInitialised() throws IOException {
        String bait = new String(serialized(new Bait(1)), StandardCharsets.ISO_8859_1);
        byte[] trap = bait.replace("$Bait", "$Trap").getBytes(StandardCharsets.ISO_8859_1);
        assertThatThrownBy(() -> serializable(Instant.class, trap).readSerializable(null, Instant.class))
                .isInstanceOf(BadParcelableException.class)
                .hasMessageContaining("Trap is not a subclass");
        assertThat(System.getProperty("trap")).isNull();
    }

    @Test
    void honestSerializablesPassTheChecks() {
        Map<Integer, Map<Integer, Integer>> tables = new HashMap<>();
        IntStream.range(0, 1000).forEach(i -> tables.put(i, new HashMap<>(Map.of(1, 1))));
        for (Object value : List.of(Instant.EPOCH, Thread.State.NEW, List.of(1, 2), tables, "text", new UUID[2])) {
            Parcel parcel = written(out -> out.writeSerializable((Serializable) value));
            assertThat((Object) parcel.readSerializable(null, value.getClass())).isEqualTo(value);
        }
    }

    @Test
    void aSerializedArrayCannotClaimMoreThanItsStream() throws IOException {
        byte[] bytes = serialized(new long[0]);
        ByteBuffer.wrap(bytes).putInt(bytes.length - 4, 1 << 28);
        assertThatThrownBy(() -> serializable(long[].class, bytes).readSerializable())
                .isInstanceOf(BadParcelableException.class)
                .hasStackTraceContaining("too short for an array");
    }

    @Test
    void aSerializableHasALimitOfDepthToo() {
        Object[] nested = {};
        for (int level = 0; level < 128; level++) {
            nested = new Object[] {nested};
        }
        Serializable tooDeep = nested;

        assertThatThrownBy(() -> written(out -> out.writeSerializable(tooDeep)).readSerializable())
                .isInstanceOf(BadParcelableException.class)
                .hasStackTraceContaining("nested more than 128 deep");
    }

    @Test
    void theJvmsDeserializationFilterHoldsForBothKinds() throws Exception {
        java.lang.Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Djdk.serialFilter=!java.util.UUID;!android.os.Point",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Filtered.class.getName())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(child.getInputStream().readAllBytes()))
                .contains("filter status: REJECTED", "filter rejects android.os.Point", "read PT1S");
    }

    static final class Filtered {
        public static void main(String[] args) {
            for (Object value : List.of(new UUID(1, 2), new Point(1, 2), Duration.ofSeconds(1))) {
                try {
                    System.out.println(
                            "read " + written(out -> out.writeValue(value)).readValue(null));
                } catch (BadParcelableException e) {
                    System.out.println(e + " " + e.getCause());
                }
            }
        }
    }

    private static Parcel serializable(Class<?> declared, byte[] stream) {
        return written(out -> {
            out.writeString(declared.getName());
            out.writeByteArray(stream);
        });
    }

    private static byte[] serialized(Object value) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        return bytes.toByteArray();
    }

    /** The read may return or throw an exception, but no error. */
    private static long allocatedBy(Runnable read) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        Throwable thrown = catchThrowable(read::run);
        long allocated = threads.getCurrentThreadAllocatedBytes() - before;
        assertThat(thrown instanceof Error).as("%s", thrown).isFalse();
        return allocated;
    }
}
