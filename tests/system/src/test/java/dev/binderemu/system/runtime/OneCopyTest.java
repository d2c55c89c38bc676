package dev.binderemu.system.runtime;

import static dev.binderemu.system.runtime.Calls.CODE;
import static dev.binderemu.system.runtime.Calls.afterCollection;
import static dev.binderemu.system.runtime.Calls.call;
import static dev.binderemu.system.runtime.Calls.inBackground;
import static org.assertj.core.api.Assertions.assertThat;

import android.os.Binder;
import android.os.Bundle;
import android.os.IBinder;
import android.os.Parcel;
import android.os.RemoteException;
import dev.binderemu.runtime.internal.parcel.ParcelAccess;
import java.util.List;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A large Parcel is built where the driver can read it, and behaves like any other. */
class OneCopyTest extends SharedDevice {
    private static final byte[] FIRST = random(100_000);
    private static final byte[] SECOND = random(100_001);

    private IBinder echo;

    @BeforeEach
    void connect() throws Exception {
        echo = remote((data, reply) -> reply.writeByteArray(data.createByteArray()));
        // The thread's large Parcels follow the connection that last sent one.
        call(echo, data -> data.writeByteArray(FIRST), Parcel::createByteArray);
    }

    @Test
    void requestsAndRepliesAreBuiltInSharedMemoryCallAfterCall() throws Exception {
        IBinder inspector = remote((data, reply) -> {
            reply.writeByteArray(data.createByteArray());
            reply.writeBoolean(isShared(reply));
        });

        for (byte[] payload : List.of(FIRST, SECOND, FIRST)) {
            Parcel data = holding(payload);
            Parcel reply = Parcel.obtain();
            assertThat(isShared(data)).isTrue();
            inspector.transact(CODE, data, reply, 0);

            reply.readException();
            assertThat(reply.createByteArray()).isEqualTo(payload);
            assertThat(reply.readBoolean()).isTrue();
            data.recycle();
            reply.recycle();
        }
    }

    @Test
    void twoLargeParcelsOfOneThreadKeepTheirOwnBytesInAnyOrder() throws Exception {
        Parcel first = holding(FIRST);
        Parcel second = holding(SECOND);

        assertThat(echoed(second)).isEqualTo(SECOND);
        assertThat(echoed(first)).isEqualTo(FIRST);
        assertThat(echoed(second)).isEqualTo(SECOND);
    }

    @Test
    void anotherThreadCanSendIt() throws Exception {
        Parcel data = holding(FIRST);

        assertThat(inBackground(() -> echoed(data)).get()).isEqualTo(FIRST);
    }

    @Test
    void objectsAmongLargeDataAreTranslated() throws Exception {
        IBinder mirror = remote((data, reply) -> reply.appendFrom(data, 0, data.dataSize()));
        Binder own = new Binder();

        List<Object> back = call(
                mirror,
                data -> {
                    data.writeByteArray(FIRST);
                    data.writeStrongBinder(own);
                    data.writeByteArray(SECOND);
                },
                reply -> List.of(reply.createByteArray(), reply.readStrongBinder(), reply.createByteArray()));

        assertThat(back).containsExactly(FIRST, own, SECOND);
    }

    @Test
    void itCanOutgrowSharedMemoryAndOutliveItsProcess() {
        Parcel data = holding(FIRST);
        client.close();
        byte[] huge = random(2 << 20);
        data.writeByteArray(huge);

        data.setDataPosition(0);
        assertThat(data.createByteArray()).isEqualTo(FIRST);
        assertThat(data.createByteArray()).isEqualTo(huge);
    }

    @Test
    void aGapShowsNothingOfTheParcelBefore() {
        Parcel data = Parcel.obtain();
        data.setDataSize(50_000);

        assertThat(isShared(data)).isTrue();
        assertThat(data.marshall()).containsOnly(0);
    }

    @Test
    void oneThatIsNeverRecycledGivesItsMemoryBackWhenItIsCollected() {
        holding(FIRST);

        afterCollection(() -> isShared(holding(SECOND)));
    }

    @Test
    void oneThatAFinalizerCanStillReachKeepsItsBytes() throws Exception {
        BlockingQueue<Parcel> finalized = new LinkedBlockingQueue<>();
        new Owner(holding(FIRST), finalized);
        afterCollection(() -> !finalized.isEmpty());

        Parcel later = holding(SECOND);

        assertThat(echoed(finalized.take())).isEqualTo(FIRST);
        assertThat(echoed(later)).isEqualTo(SECOND);
    }

    private record Owner(Parcel parcel, BlockingQueue<Parcel> finalized) {
        @Override
        @SuppressWarnings({"deprecation", "removal", "checkstyle:NoFinalizer"})
        protected void finalize() {
            finalized.add(parcel);
        }
    }

    @Test
    void aBundleThatIsKeptUnreadLeavesSharedMemoryFree() {
        Bundle bundle = new Bundle();
        bundle.putByteArray("bytes", FIRST);
        Parcel source = Parcel.obtain();
        source.markSensitive();
        source.writeBundle(bundle);
        source.setDataPosition(0);

        Bundle kept = source.readBundle();

        assertThat(isShared(holding(SECOND))).isTrue();
        assertThat(kept.getByteArray("bytes")).isEqualTo(FIRST);
    }

    @Test
    void aSensitiveOneStaysOnTheHeap() {
        Parcel data = Parcel.obtain();
        data.markSensitive();
        data.writeByteArray(FIRST);

        assertThat(isShared(data)).isFalse();
    }

    private byte[] echoed(Parcel data) throws RemoteException {
        Parcel reply = Parcel.obtain();
        try {
            echo.transact(CODE, data, reply, 0);
            reply.readException();
            return reply.createByteArray();
        } finally {
            reply.recycle();
        }
    }

    private static Parcel holding(byte[] payload) {
        Parcel parcel = Parcel.obtain();
        parcel.writeByteArray(payload);
        return parcel;
    }

    private static boolean isShared(Parcel parcel) {
        return ParcelAccess.buffer(parcel).bytes().isDirect();
    }

    private static byte[] random(int size) {
        byte[] bytes = new byte[size];
        new Random(size).nextBytes(bytes);
        return bytes;
    }
}
