package android.os;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.binderemu.runtime.internal.parcel.ParcelAccess;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ReceivedParcelTest {
    private final AtomicInteger released = new AtomicInteger();
    private final byte[] mapping = {1, 0, 0, 0};

    @Test
    void theBufferIsReadInPlaceAndReleasedOnRecycling() {
        Parcel parcel = received();
        mapping[0] = 2;
        assertThat(parcel.readInt()).isEqualTo(2);
        assertThat(released).hasValue(0);
        parcel.recycle();
        assertThat(released).hasValue(1);
    }

    @Test
    void aWriteCopiesTheBufferAndReleasesItOnce() {
        Parcel parcel = received();
        parcel.setDataPosition(4);
        parcel.writeInt(5);
        assertThat(released).hasValue(1);
        mapping[0] = 2;
        assertThat(parcel.marshall()).containsExactly(1, 0, 0, 0, 5, 0, 0, 0);
        parcel.recycle();
        assertThat(released).hasValue(1);
    }

    @Test
    void aParcelThatNobodyRecyclesReleasesItsBufferWhenCollected() {
        received();
        await().atMost(Duration.ofSeconds(60)).until(() -> {
            System.gc();
            return released.get() == 1;
        });
    }

    private Parcel received() {
        Parcel parcel = Parcel.obtain();
        ByteBuffer view = ByteBuffer.wrap(mapping).asReadOnlyBuffer();
        ParcelAccess.buffer(parcel).adopt(view, new int[0], new Object[0], released::incrementAndGet);
        return parcel;
    }
}
