package android.os;

import static android.os.Fixtures.ofInts;
import static android.os.Fixtures.written;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.binderemu.runtime.internal.parcel.ParcelAccess;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ParcelTest {
    @Test
    void readsPastTheEndGiveZeroOrNullAndStayPut() {
        Parcel parcel = ofInts(7);
        assertThat(parcel.readLong()).isZero();
        assertThat(parcel.readInt()).isEqualTo(7);
        assertThat(parcel.readInt()).isZero();
        assertThat(parcel.readString()).isNull();
        assertThat(parcel.readStrongBinder()).isNull();
        assertThat(parcel.readFileDescriptor()).isNull();
        assertThat(parcel.createByteArray()).isEmpty();
        assertThat(parcel.readTypedObject(Point.CREATOR)).isNull();
        assertThat(parcel.dataPosition()).isEqualTo(4);
    }

    @Test
    void aStringWithoutItsTerminatorIsNull() {
        assertThat(ofInts(1, 0x00620061).readString()).isNull();
        assertThat(ofInts(1, 0x00006261).readString8()).isNull();
    }

    @Test
    void missingElementsAreRefusedUnlessTheCallerBringsTheArray() {
        assertThatThrownBy(ofInts(2, 1, 'a')::createStringArray).hasMessageContaining("2 elements lacks 1");
        int[] ints = {9, 9};
        ofInts(2, 5).readIntArray(ints);
        assertThat(ints).containsExactly(5, 0);
    }

    @Test
    void everyJavaStringSurvivesBothEncodings() {
        Random random = new Random(1);
        for (int round = 0; round < 500; round++) {
            StringBuilder text = new StringBuilder("\0");
            random.ints(round % 9, 0, 1 << (7 + round % 14)).forEach(text::appendCodePoint);
            String value = text.append((char) 0xdc00).toString();
            Parcel parcel = written(out -> {
                out.writeString(value);
                out.writeString8(value);
            });
            assertThat(parcel.readString()).isEqualTo(value);
            assertThat(parcel.readString8()).isEqualTo(value);
            parcel.recycle();
        }
    }

    @Test
    void anArrayOfAnotherLengthIsNotReadInPlace() {
        assertThatThrownBy(() -> ofInts(1, 1).readIntArray(new int[2])).hasMessage("bad array lengths");
        assertThatThrownBy(() -> ofInts(1, 1).readByteArray(new byte[2])).hasMessage("bad array lengths");
        assertThatThrownBy(() -> ofInts(-1).readStringArray(new String[0])).hasMessage("bad array lengths");
    }

    @Test
    void typedListsAreReplacedAndUntypedOnesAreAddedTo() {
        List<String> longer = new ArrayList<>(List.of("x", "y", "z"));
        List<String> shorter = new ArrayList<>(List.of("x"));
        List<String> fixed = Arrays.asList("x", "y");
        for (List<String> list : List.of(longer, shorter, fixed)) {
            written(out -> out.writeStringList(List.of("a", "b"))).readStringList(list);
            assertThat(list).containsExactly("a", "b");
        }
        written(out -> out.writeList(List.of("c"))).readList(longer, null);
        assertThat(longer).containsExactly("a", "b", "c");
    }

    @Test
    void fixedArraysCheckEveryDimension() {
        Point[][] grid = {{new Point(1, 2), null}};
        Parcel parcel = written(out -> out.writeFixedArray(grid, 0, 1, 2));
        assertThat(parcel.createFixedArray(Point[][].class, Point.CREATOR, 1, 2))
                .isDeepEqualTo(grid);
        parcel.setDataPosition(0);
        assertThatThrownBy(() -> parcel.createFixedArray(Point[][].class, Point.CREATOR, 2, 2))
                .isInstanceOf(BadParcelableException.class);
        assertThatThrownBy(() -> parcel.writeFixedArray(grid, 0, 1, 3)).isInstanceOf(BadParcelableException.class);
    }

    @Test
    void aBinderHasAndroidsFlagsAndStability() {
        Binder vintf = new Binder();
        vintf.markVintfStability();
        Parcel parcel = written(out -> out.writeBinderArray(new IBinder[] {new Binder(), vintf}));
        assertThat(ParcelAccess.buffer(parcel).bytes().getInt(8)).isEqualTo(0x113);
        parcel.setDataPosition(28);
        assertThat(parcel.readInt()).isEqualTo(12);
        parcel.setDataPosition(56);
        assertThat(parcel.readInt()).isEqualTo(63);
    }

    @Test
    void aBinderCannotBeForgedFromItsBytesNorReadAsThem() {
        Parcel genuine = written(out -> out.writeStrongBinder(new Binder()));
        assertThat(Fixtures.ofBytes(ParcelAccess.buffer(genuine).toByteArray()).readStrongBinder())
                .isNull();
        assertThat(genuine.readInt()).isZero();
        assertThatThrownBy(genuine::marshall).hasMessageContaining("contains objects");
    }

    @Test
    void writingOverABinderRemovesIt() {
        Parcel parcel = written(out -> out.writeStrongBinder(new Binder()));
        parcel.setDataPosition(8);
        parcel.writeInt(1);
        parcel.setDataPosition(0);
        assertThat(parcel.readStrongBinder()).isNull();
    }

    @Test
    void appendFromCarriesOnlyTheObjectsWhollyInItsRange() {
        Binder first = new Binder();
        Parcel source = written(out -> out.writeBinderArray(new IBinder[] {first, new Binder()}));
        Parcel target = written(out -> out.appendFrom(source, 4, 28 + 20));
        assertThat(target.readStrongBinder()).isSameAs(first);
        assertThat(ParcelAccess.buffer(target).objectCount()).isOne();
        assertThatThrownBy(() -> target.appendFrom(source, 4, 60)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void reusedStorageNeverShowsItsOldBytes() {
        byte[] ones = new byte[64];
        Arrays.fill(ones, (byte) -1);
        Parcel parcel = written(out -> out.writeByteArray(ones));
        parcel.setDataSize(0);
        parcel.writeByteArray(new byte[] {1});
        parcel.setDataPosition(12);
        parcel.writeInt(2);
        parcel.setDataSize(20);
        assertThat(parcel.marshall()).containsExactly(1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 2, 0, 0, 0, 0, 0, 0, 0);
    }

    @Test
    void aWrongTokenSaysWhatWasThere() {
        assertThatThrownBy(() -> written(out -> out.writeInterfaceToken("a.B")).enforceInterface("a.C"))
                .isInstanceOf(SecurityException.class)
                .hasMessage("Binder invocation to an incorrect interface")
                .hasRootCauseMessage("Expected 'a.C' but read 'a.B'");
    }

    @Test
    void theVendorHeaderIsNotTheSystemsOwn() {
        Parcel vendor = written(out -> out.writeInterfaceToken("a.B"));
        ParcelAccess.buffer(vendor).setVendor(true);
        assertThat(new String(vendor.marshall(), 8, 4)).isEqualTo("RDNV");
        assertThatThrownBy(() -> Fixtures.ofBytes(vendor.marshall()).enforceInterface("a.B"))
                .isInstanceOf(SecurityException.class);
        vendor.enforceInterface("a.B");
    }

    @Test
    void anExceptionWithoutACodeIsThrownAtItsWriter() {
        ArithmeticException unchecked = new ArithmeticException();
        IOException checked = new IOException();
        assertThatThrownBy(() -> Parcel.obtain().writeException(unchecked)).isSameAs(unchecked);
        assertThatThrownBy(() -> Parcel.obtain().writeException(checked))
                .cause()
                .isSameAs(checked);
    }

    @Test
    void aStackTraceCrossesWhenAskedFor() {
        Parcel.setStackTraceParceling(true);
        try {
            ServiceSpecificException e = new ServiceSpecificException(3, "m");
            assertThatThrownBy(written(out -> out.writeException(e))::readException)
                    .hasToString(e.toString())
                    .cause()
                    .hasMessageContaining("aStackTraceCrossesWhenAskedFor");
        } finally {
            Parcel.setStackTraceParceling(false);
        }
    }

    @Test
    void aRecycledParcelIsHandedOutOnceEvenIfRecycledTwice() {
        Parcel parcel = ofInts(1);
        parcel.recycle();
        parcel.recycle();
        assertThat(Parcel.obtain()).isSameAs(parcel).returns(0, Parcel::dataSize);
        assertThat(Parcel.obtain()).isNotSameAs(parcel);
    }

    @Test
    void thePoolDoesNotKeepHugeStorage() {
        written(out -> out.writeByteArray(new byte[8 << 20])).recycle();
        Parcel reused = Parcel.obtain();
        reused.setDataCapacity(10_000);
        assertThat(ParcelAccess.buffer(reused).capacity()).isLessThan(20_000);
    }

    @Test
    void aRecycledParcelComesBackWithNoCapacity() {
        Parcel used = Parcel.obtain();
        used.setDataCapacity(500);
        assertThat(used.dataCapacity()).isEqualTo(500);
        used.recycle();

        assertThat(Parcel.obtain().dataCapacity()).isZero();
    }

    @Test
    void aNullArrayNeedsNoCreator() {
        Parcel holder = Parcel.obtain();
        holder.writeTypedArray(null, 0);
        holder.setDataPosition(0);

        assertThat(holder.<Point>createTypedArray(null)).isNull();
    }
}
