package dev.binderemu.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.os.BadParcelableException;
import android.os.Binder;
import android.os.Bundle;
import android.os.Handler;
import android.os.HandlerThread;
import android.os.IInterface;
import android.os.Message;
import android.os.Parcel;
import android.os.ParcelUuid;
import android.os.Parcelable;
import android.os.ResultReceiver;
import android.util.SparseArray;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class StrictParcelTest extends StrictFixture {
    private static final ClassLoader APP = Note.class.getClassLoader();

    /** Reads two ints however many it wrote, and its creator makes arrays that are too short. */
    public record Note(int ints) implements Parcelable {
        public static final Creator<Note> CREATOR = new Creator<>() {
            @Override
            public Note createFromParcel(Parcel in) {
                in.readLong();
                return new Note(2);
            }

            @Override
            public Note[] newArray(int size) {
                return new Note[0];
            }
        };

        @Override
        public int describeContents() {
            return 0;
        }

        @Override
        public void writeToParcel(Parcel out, int flags) {
            for (int i = 0; i < ints; i++) {
                out.writeInt(i);
            }
        }
    }

    record Memo(String text) implements Serializable {}

    static class Receiver extends ResultReceiver {
        Receiver() {
            super(null);
        }
    }

    private static Parcel parcel(Consumer<Parcel> writer) {
        Parcel parcel = Parcel.obtain();
        writer.accept(parcel);
        parcel.setDataPosition(0);
        return parcel;
    }

    private static Bundle content() {
        Bundle inner = new Bundle();
        inner.putParcelable("note", new Note(2));
        SparseArray<Note> sparse = new SparseArray<>();
        sparse.put(1, new Note(2));
        Bundle bundle = new Bundle(inner);
        bundle.putBundle("inner", inner);
        bundle.putParcelableArrayList("list", new ArrayList<>(List.of(new Note(2))));
        bundle.putParcelableArray("array", new Note[] {new Note(2)});
        bundle.putSparseParcelableArray("sparse", sparse);
        bundle.putParcelable("receiver", new Receiver());
        bundle.putParcelable("uuid", new ParcelUuid(new UUID(1, 2)));
        bundle.putSerializable("memo", new Memo("a"));
        return bundle;
    }

    private static Bundle received(ClassLoader loader) {
        return parcel(out -> out.writeBundle(content())).readBundle(loader);
    }

    private static Bundle refilled() {
        Bundle bundle = new Bundle();
        bundle.readFromParcel(parcel(out -> out.writeBundle(content())));
        return bundle;
    }

    private static Bundle givenLoaderLate() {
        Bundle bundle = received(null);
        bundle.containsKey("note");
        bundle.setClassLoader(APP);
        return bundle;
    }

    private static Named<Supplier<Object>> read(String name, Supplier<Object> read) {
        return Named.of(name, read);
    }

    static Stream<Named<Supplier<Object>>> withoutLoader() {
        Message message = Message.obtain(null, 1, new Note(2));
        return Stream.of(
                read("Bundle", () -> received(null).getParcelable("note")),
                read("copy", () -> new Bundle(received(null)).get("note")),
                read("inner Bundle", () -> received(null).getBundle("inner").getParcelable("note", Note.class)),
                read("list", () -> received(null).getParcelableArrayList("list")),
                read("array", () -> received(null).getParcelableArray("array")),
                read("sparse array", () -> received(null).getSparseParcelableArray("sparse")),
                read("ResultReceiver", () -> received(null).getParcelable("receiver")),
                read("out Bundle", () -> refilled().getParcelable("note")),
                read("Serializable in an out Bundle", () -> refilled().getSerializable("memo")),
                read("late loader", () -> givenLoaderLate().getParcelable("note")),
                read(
                        "Message.obj",
                        () -> parcel(out -> out.writeTypedObject(message, 0)).readTypedObject(Message.CREATOR).obj),
                read(
                        "readParcelable",
                        () -> parcel(out -> out.writeParcelable(new Note(2), 0)).readParcelable(null)),
                read(
                        "map",
                        () -> parcel(out -> out.writeMap(Map.of(1, new Note(2))))
                                .readHashMap(null)),
                read(
                        "typed Serializable",
                        () -> parcel(out -> out.writeSerializable(new Memo("a")))
                                .readSerializable(null, Memo.class)));
    }

    @ParameterizedTest
    @MethodSource("withoutLoader")
    void aStrictProcessFindsNoAppClassWithoutItsLoader(Supplier<Object> read) {
        beStrict(true);
        assertThatThrownBy(read::get)
                .isInstanceOf(BadParcelableException.class)
                .hasCauseInstanceOf(ClassNotFoundException.class);
    }

    @ParameterizedTest
    @MethodSource("withoutLoader")
    void anotherProcessFindsItAndWarnsOnce(Supplier<Object> read) {
        assertThat(read.get()).isNotNull();
        assertThat(read.get()).isNotNull();
        assertThat(warnings()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void whatWorksOnAndroidWorksWithoutAWarning(boolean strict) {
        beStrict(strict);
        Bundle bundle = received(null);
        bundle.setClassLoader(APP);
        assertThat(List.copyOf(bundle.keySet()))
                .allSatisfy(key -> assertThat(bundle.get(key)).isNotNull());
        assertThat(received(APP).getBundle("inner").get("note")).isEqualTo(new Note(2));
        assertThat(received(null).get("uuid")).isInstanceOf(ParcelUuid.class);
        assertThat(received(null).getSerializable("memo", Memo.class)).isEqualTo(new Memo("a"));
        assertThat(givenLoaderLate().getSerializable("memo")).isEqualTo(new Memo("a"));
        assertThat(parcel(out -> out.writeSerializable(new Memo("a"))).readSerializable())
                .isEqualTo(new Memo("a"));
        assertThat(warnings()).isEmpty();
        assertThat(log()).doesNotContain("consumed");
    }

    @Test
    void shortArraysAndFixedArraysOfStringsFailOnlyInStrictMode() {
        Note[] notes = {new Note(2)};
        Supplier<Note[]> read =
                () -> parcel(out -> out.writeTypedArray(notes, 0)).createTypedArray(Note.CREATOR);
        Supplier<Parcel> write = () -> parcel(out -> out.writeFixedArray(new String[1], 0, 1));
        assertThat(read.get()).isEqualTo(notes);
        assertThat(write.get().dataSize()).isEqualTo(8);
        assertThat(warnings()).hasSize(2);

        beStrict(true);
        assertThatThrownBy(read::get).isInstanceOf(ArrayIndexOutOfBoundsException.class);
        assertThatThrownBy(write::get).isInstanceOf(BadParcelableException.class);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5})
    void aParcelableThatReadsLessOrMoreThanItWroteIsLogged(int ints) {
        Bundle bundle = new Bundle();
        bundle.putParcelable("note", new Note(ints));
        int name = parcel(out -> out.writeString(Note.class.getName())).dataSize();

        parcel(out -> out.writeBundle(bundle)).readBundle(APP).get("note");

        assertThat(log()).contains("consumed " + (name + 8) + " bytes, but " + (name + 4 * ints) + " expected");
    }

    @Test
    void oddReadsGiveWhatAndroidGives() {
        Parcel cut = parcel(out -> out.writeByteArray(new byte[] {7, 9}));
        cut.setDataSize(6);
        assertThat(cut.createByteArray()).isNull();
        cut.recycle();
        assertThat(Parcel.obtain().dataCapacity()).isZero();
        assertThat(parcel(out -> out.setDataCapacity(3)).dataCapacity()).isEqualTo(3);
        assertThat(parcel(out -> out.writeInt(-1)).<Note>createTypedArray(null)).isNull();

        List<IInterface> filled = new ArrayList<>(Collections.singletonList(null));
        assertThatThrownBy(() -> parcel(out -> out.writeInt(-1)).readInterfaceList(filled, binder -> null))
                .isInstanceOf(IndexOutOfBoundsException.class);
        List<Note> notes = new ArrayList<>(List.of(new Note(2)));
        assertThat(parcel(out -> out.writeInt(-1)).readParcelableList(notes, APP))
                .isEmpty();
    }

    @Test
    void aLooperRunsEachMessageWithTheProcesssOwnIdentity() throws Exception {
        long stranger = 1234L << 32 | 99;
        HandlerThread thread = new HandlerThread("loop") {
            @Override
            protected void onLooperPrepared() {
                Binder.restoreCallingIdentity(stranger);
            }
        };
        thread.start();
        Handler handler = new Handler(thread.getLooper());
        CompletableFuture<Long> first = new CompletableFuture<>();
        CompletableFuture<Long> second = new CompletableFuture<>();
        handler.post(() -> first.complete(Binder.clearCallingIdentity()));
        handler.post(() -> Binder.restoreCallingIdentity(stranger));
        handler.post(() -> second.complete(Binder.clearCallingIdentity()));

        assertThat(second.get()).isEqualTo(first.get()).isNotEqualTo(stranger).isPositive();
        assertThat(log()).containsOnlyOnce("Thread identity changed");
        thread.quit();
    }
}
