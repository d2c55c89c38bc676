package dev.binderemu.servicemanager.internal;

import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import android.os.Binder;
import android.os.IBinder;
import org.junit.jupiter.api.Test;

class PeersTest {
    private final Peers peers = new Peers(this);
    private final IBinder object = new Binder();

    @Test
    void oneUidIsLimitedUntilItLetsSomethingGo() {
        Peers.Hold last = hold(10_000, Peers.MAX_HOLDS_PER_UID);

        assertThatIllegalStateException().isThrownBy(() -> hold(10_000, 1)).withMessageContaining("A uid may have");
        last.close();
        hold(10_000, 1);
    }

    @Test
    void whenManyUidsHaveFilledItANewOneStillGetsAFew() {
        for (int uid = 0; uid < Peers.MAX_HOLDS / Peers.MAX_HOLDS_PER_UID; uid++) {
            hold(10_000 + uid, Peers.MAX_HOLDS_PER_UID);
        }

        hold(11_000, Peers.FEW_HOLDS);
        assertThatIllegalStateException().isThrownBy(() -> hold(11_000, 1)).withMessageContaining("is full");
    }

    private Peers.Hold hold(int uid, int times) {
        Peers.Hold last = null;
        for (int done = 0; done < times; done++) {
            last = peers.hold(object, uid, dead -> {});
        }
        return last;
    }
}
