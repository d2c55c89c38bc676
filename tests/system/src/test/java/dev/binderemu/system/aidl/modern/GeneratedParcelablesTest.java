package dev.binderemu.system.aidl.modern;

import static dev.binderemu.system.aidl.modern.Wire.parcelOf;
import static dev.binderemu.system.aidl.modern.Wire.words;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import android.os.BadParcelableException;
import android.os.Parcel;
import android.os.ParcelFileDescriptor;
import android.os.Parcelable;
import java.io.FileDescriptor;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GeneratedParcelablesTest {
    @Test
    void aParcelableIsItsSizeAndThenItsFields() {
        Route route = new Route();
        route.length = 7;

        // An enum is its backing long, each dimension of an array has its length, and a null parcelable is 0.
        assertThat(words(route)).containsExactly(44, 7, 1, 256, 1, 2, 0, 256, 1, 256, 0);
    }

    @Test
    void anOlderReaderSkipsTheFieldsThatItDoesNotKnow() {
        Route route = new Route();
        route.length = 7;
        Parcel parcel = parcelOf(route);

        assertThat(Route.Old.CREATOR.createFromParcel(parcel).length).isEqualTo(7);
        assertThat(parcel.dataAvail()).isZero();
    }

    @Test
    void aNewerReaderKeepsTheDefaultsOfTheFieldsThatWereNotSent() {
        Route route = Route.CREATOR.createFromParcel(parcelOf(8, 7, 99, 99));

        assertThat(route).hasToString("Route{length: 7, unit: FOOT, legs: [[METRE, FOOT]], next: null}");
    }

    @Test
    void anImpossibleSizeIsRefused() {
        assertThatThrownBy(() -> Route.CREATOR.createFromParcel(parcelOf(3)))
                .isInstanceOf(BadParcelableException.class)
                .hasMessage("Parcelable too small");
        Parcel parcel = parcelOf(0, Integer.MAX_VALUE);
        parcel.readInt();
        assertThatThrownBy(() -> Route.CREATOR.createFromParcel(parcel)).hasMessageContaining("Overflow");
    }

    @Test
    void derivedEqualityLooksInsideArraysAndNestedParcelables() {
        Route route = new Route();
        route.next = new Route();
        Route copy = Route.CREATOR.createFromParcel(parcelOf(route));

        assertThat(copy).isEqualTo(route).hasSameHashCodeAs(route);
        copy.next.legs[0][1] = 5;
        assertThat(copy).isNotEqualTo(route);
        assertThat(copy.next.toString()).contains("[[METRE, 5]]");
    }

    @Test
    void aUnionIsItsTagAndThenItsValue() {
        assertThat(words(new Shape())).containsExactly(Shape.outline, 2, 0xff01);
        assertThat(words(Shape.letter('x'))).containsExactly(Shape.Tag.letter, (int) 'x');
        assertThat(Shape.CREATOR.createFromParcel(parcelOf(Shape.words(List.of("a")))))
                .isEqualTo(Shape.words(List.of("a")))
                .hasToString("Shape.words([a])");
    }

    @Test
    void aUnionRefusesAFieldThatItDoesNotHoldOrKnow() {
        assertThatThrownBy(() -> new Shape().getLetter())
                .isInstanceOf(IllegalStateException.class)
                .hasMessage("bad access: letter, outline is available.");
        assertThatThrownBy(() -> Shape.CREATOR.createFromParcel(parcelOf(9)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage("union: unknown tag: 9");
    }

    @Test
    void aDescriptorInsideShowsInTheContents() throws IOException {
        try (ParcelFileDescriptor file = ParcelFileDescriptor.dup(FileDescriptor.in)) {
            assertThat(Shape.picture(file).describeContents()).isEqualTo(Parcelable.CONTENTS_FILE_DESCRIPTOR);
        }
        assertThat(Shape.picture(null).describeContents()).isZero();
    }

    @Test
    void anImmutableParcelableComesFromItsBuilderAndCannotBeChanged() {
        Frozen frozen = new Frozen.Builder()
                .setLines(List.of("a"))
                .setChoices(Map.of("first", new Frozen.Choice(), "second", Frozen.Choice.text("b")))
                .build();

        Frozen copy = Frozen.CREATOR.createFromParcel(parcelOf(frozen));

        assertThat(copy).isEqualTo(frozen);
        assertThat(copy.title).isEqualTo("untitled");
        assertThat(copy.choices.get("first").getNumber()).isEqualTo(5);
        assertThatThrownBy(copy.lines::clear).isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(copy.choices::clear).isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void aMapCannotClaimMoreEntriesThanItHasBytes() {
        assertThatThrownBy(() -> Frozen.CREATOR.createFromParcel(parcelOf(16, -1, -1, Integer.MAX_VALUE)))
                .isInstanceOf(BadParcelableException.class);
    }

    @Test
    void aHolderCarriesAnExtensionOfItsOwnStability() {
        Extensible.Extra extra = new Extensible.Extra();
        extra.value = 3;
        Extensible extensible = new Extensible();
        extensible.extension.setParcelable(extra);

        Extensible copy = Extensible.CREATOR.createFromParcel(parcelOf(extensible));

        assertThat(copy.extension.getParcelable(Extensible.Extra.class).value).isEqualTo(3);
        assertThatThrownBy(() -> copy.extension.setParcelable(new Route())).isInstanceOf(BadParcelableException.class);
    }
}
