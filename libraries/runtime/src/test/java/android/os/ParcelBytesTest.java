package android.os;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import android.text.TextUtils;
import android.util.Size;
import android.util.SizeF;
import android.util.SparseArray;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The bytes in parcel-bytes.tsv were written by Android 15's own Parcel and libbinder, on a host. */
class ParcelBytesTest {
    private static final String HOST_HEADER = "4e4b4e55";
    private static final String SYSTEM_HEADER = "54535953";

    private final Map<String, Call<?>> calls = new HashMap<>();
    private final Parcelable golden;
    private final Parcelable.Creator<Parcelable> goldenCreator;

    private record Call<T>(T value, BiConsumer<Parcel, T> write, Function<Parcel, ?> read) {
        void check(String hex) {
            Parcel written = Fixtures.written(parcel -> write.accept(parcel, value));
            assertThat(HexFormat.of().formatHex(written.marshall())).isEqualTo(hex);

            Parcel recorded = Fixtures.ofBytes(HexFormat.of().parseHex(hex));
            assertThat(comparable(read.apply(recorded))).isEqualTo(comparable(value));
            assertThat(recorded.dataAvail()).isZero();
            written.recycle();
            recorded.recycle();
        }
    }

    @SuppressWarnings("unchecked")
    ParcelBytesTest() throws ReflectiveOperationException {
        Class<?> type = Class.forName("Golden$P");
        golden = (Parcelable) type.getConstructor(int.class).newInstance(7);
        goldenCreator =
                (Parcelable.Creator<Parcelable>) type.getField("CREATOR").get(null);
    }

    @TestFactory
    Stream<DynamicTest> everyRowIsWrittenToTheByteAndReadBack() {
        primitives();
        strings();
        arrays();
        parcelables();
        bundles();
        values();
        headers();
        List<String[]> rows = Fixtures.table("parcel-bytes.tsv");
        assertThat(rows.stream().map(row -> row[0])).hasSize(108).containsExactlyInAnyOrderElementsOf(calls.keySet());
        return rows.stream()
                .map(row ->
                        dynamicTest(row[0], () -> calls.get(row[0]).check(row[1].replace(HOST_HEADER, SYSTEM_HEADER))));
    }

    private void primitives() {
        for (int value : new int[] {0, 1, -1, 305419896}) {
            add("writeInt(" + value + ")", value, Parcel::writeInt, Parcel::readInt);
        }
        add("writeLong(0x0102030405060708)", 0x0102030405060708L, Parcel::writeLong, Parcel::readLong);
        add(
                "writeInt(1);writeLong(-2)",
                List.of(1, -2L),
                (parcel, both) -> {
                    parcel.writeInt(1);
                    parcel.writeLong(-2);
                },
                parcel -> List.of(parcel.readInt(), parcel.readLong()));
        add("writeBoolean(true)", true, Parcel::writeBoolean, Parcel::readBoolean);
        add("writeBoolean(false)", false, Parcel::writeBoolean, Parcel::readBoolean);
        add("writeByte(-2)", (byte) -2, Parcel::writeByte, Parcel::readByte);
        add("writeFloat(1.5)", 1.5f, Parcel::writeFloat, Parcel::readFloat);
        add("writeDouble(1.5)", 1.5, Parcel::writeDouble, Parcel::readDouble);
    }

    private void strings() {
        Map<String, String> texts = new HashMap<>();
        texts.put("null", null);
        texts.put("U+00E9 U+20AC", "é€");
        Stream.of("", "a", "ab", "abc", "abcd").forEach(text -> texts.put('"' + text + '"', text));
        texts.forEach(
                (name, text) -> add("writeString8(" + name + ")", text, Parcel::writeString8, Parcel::readString8));
        texts.put("U+1F600", Character.toString(0x1f600));
        texts.put("lone U+D83D", Character.toString(0xd83d));
        texts.put("a U+0000 b", "a\0b");
        texts.forEach((name, text) -> add("writeString(" + name + ")", text, Parcel::writeString, Parcel::readString));
        add(
                "TextUtils.writeToParcel(\"ab\")",
                "ab",
                (parcel, text) -> TextUtils.writeToParcel(text, parcel, 0),
                TextUtils.CHAR_SEQUENCE_CREATOR::createFromParcel);
    }

    private void arrays() {
        for (byte[] bytes : new byte[][] {null, {}, {1}, {1, 2, 3, 4}, {1, 2, 3, 4, 5}}) {
            add(
                    "writeByteArray(" + Arrays.toString(bytes) + ")",
                    bytes,
                    Parcel::writeByteArray,
                    Parcel::createByteArray);
        }
        for (int[] ints : new int[][] {null, {}, {1, -1}}) {
            String name = Arrays.toString(ints).replace(" ", "");
            add("writeIntArray(" + name + ")", ints, Parcel::writeIntArray, Parcel::createIntArray);
        }
        add("writeLongArray([1,-1])", new long[] {1, -1}, Parcel::writeLongArray, Parcel::createLongArray);
        boolean[] booleans = {true, false};
        add("writeBooleanArray([true,false])", booleans, Parcel::writeBooleanArray, Parcel::createBooleanArray);
        add("writeCharArray([a,U+FFFF])", new char[] {'a', 0xffff}, Parcel::writeCharArray, Parcel::createCharArray);
        add("writeFloatArray([1.5])", new float[] {1.5f}, Parcel::writeFloatArray, Parcel::createFloatArray);
        add("writeDoubleArray([1.5])", new double[] {1.5}, Parcel::writeDoubleArray, Parcel::createDoubleArray);
        add("writeStringArray(null)", null, Parcel::writeStringArray, Parcel::createStringArray);
        String[] strings = {"a", null, ""};
        add("writeStringArray([a,null,\"\"])", strings, Parcel::writeStringArray, Parcel::createStringArray);
        add(
                "writeStringList([a,null])",
                Arrays.asList("a", null),
                Parcel::writeStringList,
                Parcel::createStringArrayList);
        add(
                "writeFixedArray(int[2][2]{{1,2},{3,4}})",
                new int[][] {{1, 2}, {3, 4}},
                (parcel, grid) -> parcel.writeFixedArray(grid, 0, 2, 2),
                parcel -> parcel.createFixedArray(int[][].class, 2, 2));
        add("writeMap(null)", null, Parcel::writeMap, parcel -> parcel.readHashMap(null));
        add("writeMap({k=1})", Map.of("k", 1), Parcel::writeMap, parcel -> parcel.readHashMap(null));
        add("writeList([1,a])", List.of(1, "a"), Parcel::writeList, parcel -> parcel.readArrayList(null));
    }

    private void parcelables() {
        BiConsumer<Parcel, Parcelable> typed = (parcel, value) -> parcel.writeTypedObject(value, 0);
        add("writeTypedObject(null)", null, typed, parcel -> parcel.readTypedObject(goldenCreator));
        add("writeTypedObject(Golden$P{int 7})", golden, typed, parcel -> parcel.readTypedObject(goldenCreator));
        ConnectionInfo info = new ConnectionInfo();
        info.ipAddress = "a";
        info.port = 7;
        add(
                "writeTypedObject(android.os.ConnectionInfo{ipAddress=a,port=7}) structured",
                info,
                typed,
                parcel -> parcel.readTypedObject(ConnectionInfo.CREATOR));
        add(
                "writeTypedArray([P,null])",
                new Parcelable[] {golden, null},
                (parcel, array) -> parcel.writeTypedArray(array, 0),
                parcel -> parcel.createTypedArray(goldenCreator));
        add(
                "writeTypedList([P,null])",
                Arrays.asList(golden, null),
                Parcel::writeTypedList,
                parcel -> parcel.createTypedArrayList(goldenCreator));
        BiConsumer<Parcel, Parcelable> named = (parcel, value) -> parcel.writeParcelable(value, 0);
        add("writeParcelable(null)", null, named, parcel -> parcel.readParcelable(null));
        add("writeParcelable(Golden$P{int 7})", golden, named, parcel -> parcel.readParcelable(null));
    }

    private void bundles() {
        Map<String, Bundle> bundles = new HashMap<>();
        bundles.put("null", null);
        bundles.put("{}", bundle());
        bundles.put("{k=int 1}", bundle("k", 1));
        bundles.put("put zz=long 2, then a=\"v\"", bundle("zz", 2L, "a", "v"));
        bundles.put("put aa=1, then b=2", bundle("aa", 1, "b", 2));
        bundles.put("{b={k=int 1}}", bundle("b", bundle("k", 1)));
        bundles.put("{p=Golden$P{int 7}}", bundle("p", golden));
        bundles.forEach(
                (name, bundle) -> add("writeBundle(" + name + ")", bundle, Parcel::writeBundle, Parcel::readBundle));
        add(
                "writePersistableBundle({k=int 1})",
                new PersistableBundle(bundle("k", 1)),
                Parcel::writePersistableBundle,
                Parcel::readPersistableBundle);
    }

    private void values() {
        SparseArray<Integer> sparse = new SparseArray<>();
        sparse.put(3, 1);
        value("null", null);
        value("String a", "a");
        value("Integer 1", 1);
        value("Map{k=1}", Map.of("k", 1));
        value("Bundle{k=1}", bundle("k", 1));
        value("Golden$P{int 7}", golden);
        value("Short -2", (short) -2);
        value("Long 1", 1L);
        value("Float 1.5", 1.5f);
        value("Double 1.5", 1.5);
        value("Boolean true", true);
        value("StringBuilder a", new StringBuilder("a"));
        value("List[1]", List.of(1));
        value("SparseArray{3=1}", sparse);
        value("byte[1]", new byte[] {1});
        value("String[a]", new String[] {"a"});
        value("Parcelable[P]", new Parcelable[] {golden});
        value("Object[1]", new Object[] {1});
        value("int[1]", new int[] {1});
        value("long[1]", new long[] {1});
        value("Byte -2", (byte) -2);
        value("Serializable UUID(1,2)", new UUID(1, 2));
        value("boolean[true]", new boolean[] {true});
        value("CharSequence[a]", new CharSequence[] {"a"});
        value("PersistableBundle{k=1}", new PersistableBundle(bundle("k", 1)));
        value("Size 1x2", new Size(1, 2));
        value("SizeF 1x2", new SizeF(1, 2));
        value("double[1.5]", new double[] {1.5});
        value("Character a", 'a');
        value("short[1]", new short[] {1});
        value("char[a]", new char[] {'a'});
        value("float[1.5]", new float[] {1.5f});
    }

    private void headers() {
        Function<Parcel, ?> thrown = parcel -> catchThrowable(parcel::readException);
        add("writeNoException()", null, (parcel, none) -> parcel.writeNoException(), thrown);
        for (Exception e : List.of(
                new SecurityException("m"),
                new BadParcelableException("m"),
                new IllegalArgumentException("m"),
                new NullPointerException("m"),
                new IllegalStateException("m"),
                new NetworkOnMainThreadException(),
                new UnsupportedOperationException("m"),
                new ServiceSpecificException(42, "m"),
                new ParcelableException(new IOException("m")))) {
            String code = e instanceof ServiceSpecificException specific ? " " + specific.errorCode : "";
            String name = e.getClass().getSimpleName() + code + " msg=" + e.getMessage();
            add("writeException(" + name + ")", e, Parcel::writeException, thrown);
        }
        add("writeInterfaceToken(\"a.B\") HOST build", "a.B", Parcel::writeInterfaceToken, parcel -> {
            parcel.enforceInterface("a.B");
            return "a.B";
        });
        add("writeStrongBinder(null)", null, Parcel::writeStrongBinder, Parcel::readStrongBinder);
    }

    private void value(String name, Object value) {
        add("writeValue(" + name + ")", value, Parcel::writeValue, parcel -> parcel.readValue(null));
    }

    private <T> void add(String name, T value, BiConsumer<Parcel, T> write, Function<Parcel, ?> read) {
        calls.put(name, new Call<>(value, write, read));
    }

    private static Bundle bundle(Object... keysAndValues) {
        Bundle bundle = new Bundle();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            bundle.entries.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return bundle;
    }

    /** Stands in for the values whose classes have no {@code equals}. */
    private static Object comparable(Object value) {
        if (value instanceof BaseBundle bundle) {
            Map<String, Object> entries = new TreeMap<>();
            bundle.keySet().forEach(key -> entries.put(key, comparable(bundle.get(key))));
            return List.of(bundle.getClass(), entries);
        } else if (value instanceof ConnectionInfo info) {
            return List.of(info.ipAddress, info.port);
        }
        return value instanceof Throwable || value instanceof StringBuilder || value instanceof SparseArray
                ? value.toString()
                : value;
    }
}
