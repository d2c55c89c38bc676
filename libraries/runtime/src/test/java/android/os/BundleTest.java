package android.os;

import static android.os.Fixtures.sent;
import static android.os.Fixtures.written;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.util.SparseArray;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class BundleTest {
    private static final Point POINT = new Point(1, 2);

    private final Bundle bundle = new Bundle();

    @Test
    void aReceivedBundleStaysBytesUntilItIsUsed() {
        bundle.putInt("k", 1);
        Bundle received = sent(bundle);
        assertThat(received).hasToString("Bundle[mParcelledData.dataSize=20]");
        assertThat(new Bundle(received).getInt("k")).isOne();
        assertThat(received.isParcelled()).isTrue();
        assertThat(received.size()).isOne();
        assertThat(received).hasToString("Bundle[{k=1}]");
    }

    @Test
    void anUnknownClassSpoilsOnlyItsOwnEntryAndIsPassedOn() {
        bundle.putParcelable("p", POINT);
        bundle.putInt("k", 1);
        byte[] unknown = withUnknownClass(written(out -> out.writeBundle(bundle)));

        Bundle received = Fixtures.ofBytes(unknown).readBundle();
        assertThat(received.getInt("k")).isOne();
        assertThatThrownBy(() -> received.getParcelable("p"))
                .isInstanceOf(BadParcelableException.class)
                .hasMessage("ClassNotFoundException when unmarshalling: android.os.Xoint");
        assertThat(written(out -> out.writeBundle(received)).marshall()).isEqualTo(unknown);
    }

    @Test
    void aValueOfAnotherTypeGivesTheDefaultAndCanStillBeRead() {
        bundle.putString("s", "text");
        bundle.putParcelable("p", POINT);
        Bundle received = sent(bundle);
        assertThat(received.getInt("s", 5)).isEqualTo(5);
        assertThat(received.getParcelable("p", ParcelUuid.class)).isNull();
        assertThat(received.getParcelable("p", Point.class)).isEqualTo(POINT).isSameAs(received.get("p"));
    }

    @Test
    void containersComeBackWithTheirElementsTypes() {
        SparseArray<Point> sparse = new SparseArray<>();
        sparse.put(4, POINT);
        Binder binder = new Binder();
        bundle.putParcelableArray("array", new Point[] {POINT});
        bundle.putParcelableArrayList("list", new ArrayList<>(List.of(POINT)));
        bundle.putSparseParcelableArray("sparse", sparse);
        bundle.putCharSequenceArrayList("texts", new ArrayList<>(List.of(new StringBuilder("a"))));
        bundle.putBinder(null, binder);
        Bundle received = sent(sent(bundle));
        assertThat(received.getParcelableArray("array", Point.class))
                .isInstanceOf(Point[].class)
                .containsExactly(POINT);
        assertThat(received.getStringArrayList("list")).isNull();
        assertThat(received.getParcelableArrayList("list", Point.class)).containsExactly(POINT);
        assertThat(received.getSparseParcelableArray("sparse", Point.class).contentEquals(sparse))
                .isTrue();
        assertThat(received.getCharSequenceArrayList("texts")).containsExactly("a");
        assertThat(received.getBinder(null)).isSameAs(binder);
    }

    @Test
    void aDeepCopySharesNoContainer() {
        Bundle inner = new Bundle();
        inner.putIntArray("ints", new int[] {1});
        bundle.putBundle("inner", inner);
        bundle.putStringArrayList("list", new ArrayList<>(List.of("a")));
        for (Bundle original : List.of(bundle, sent(bundle))) {
            original.size();
            Bundle copy = original.deepCopy();
            copy.getBundle("inner").getIntArray("ints")[0] = 2;
            copy.getStringArrayList("list").clear();
            assertThat(original.getBundle("inner").getIntArray("ints")).containsExactly(1);
            assertThat(original.getStringArrayList("list")).containsExactly("a");
        }
    }

    @Test
    void theSharedEmptyBundleCannotBeFilledButItsCopiesCan() {
        assertThatThrownBy(() -> Bundle.EMPTY.putInt("k", 1)).isInstanceOf(UnsupportedOperationException.class);
        Bundle copy = new Bundle(Bundle.EMPTY);
        copy.putInt("k", 1);
        assertThat(copy.keySet()).containsExactly("k");
    }

    @Test
    void aPersistableBundleTakesOnlyPlainValues() {
        bundle.putParcelable("p", POINT);
        assertThatThrownBy(() -> new PersistableBundle(bundle)).hasMessageContaining("key=p");
    }

    @Test
    void aHolderPassesOnWhatItCannotRead() {
        ParcelableHolder holder = new ParcelableHolder(Parcelable.PARCELABLE_STABILITY_LOCAL);
        holder.setParcelable(POINT);
        Parcel parcel = written(out -> holder.writeToParcel(out, 0));
        byte[] unknown = withUnknownClass(parcel);

        ParcelableHolder relay = ParcelableHolder.CREATOR.createFromParcel(Fixtures.ofBytes(unknown));
        assertThat(written(out -> relay.writeToParcel(out, 0)).marshall()).isEqualTo(unknown);

        relay.readFromParcel(parcel);
        assertThatThrownBy(() -> relay.getParcelable(ParcelUuid.class)).isInstanceOf(BadParcelableException.class);
        assertThat(relay.getParcelable(Point.class)).isEqualTo(POINT);
    }

    @Test
    void aVintfHolderRefusesALocalParcelable() {
        ParcelableHolder holder = new ParcelableHolder(Parcelable.PARCELABLE_STABILITY_VINTF);
        assertThatThrownBy(() -> holder.setParcelable(POINT)).isInstanceOf(BadParcelableException.class);
    }

    private static byte[] withUnknownClass(Parcel parcel) {
        return new String(parcel.marshall(), StandardCharsets.ISO_8859_1)
                .replace("P\0o\0i\0", "X\0o\0i\0")
                .getBytes(StandardCharsets.ISO_8859_1);
    }
}
