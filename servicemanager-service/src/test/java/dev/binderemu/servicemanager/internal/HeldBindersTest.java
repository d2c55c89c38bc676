package dev.binderemu.servicemanager.internal;

import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import android.os.Binder;
import android.os.IBinder;
import org.junit.jupiter.api.Test;

class HeldBindersTest {
    private final HeldBinders heldBinders = new HeldBinders(this);
    private final IBinder object = new Binder();

    @Test
    void oneUidIsLimitedUntilItLetsSomethingGo() {
        HeldBinders.Hold last = hold(10_000, HeldBinders.MAX_HOLDS_PER_UID);

        assertThatIllegalStateException().isThrownBy(() -> hold(10_000, 1)).withMessageContaining("A uid may have");
        last.close();
        hold(10_000, 1);
    }

    @Test
    void whenManyUidsHaveFilledItANewOneStillGetsAFew() {
        for (int uid = 0; uid < HeldBinders.MAX_HOLDS / HeldBinders.MAX_HOLDS_PER_UID; uid++) {
            hold(10_000 + uid, HeldBinders.MAX_HOLDS_PER_UID);
        }

        hold(11_000, HeldBinders.FEW_HOLDS);
        assertThatIllegalStateException().isThrownBy(() -> hold(11_000, 1)).withMessageContaining("is full");
    }

    private HeldBinders.Hold hold(int uid, int times) {
        HeldBinders.Hold last = null;
        for (int done = 0; done < times; done++) {
            last = heldBinders.hold(object, uid, dead -> {});
        }
        return last;
    }
}
