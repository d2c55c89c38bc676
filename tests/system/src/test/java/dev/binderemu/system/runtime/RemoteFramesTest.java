package dev.binderemu.system.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import android.os.IBinder;
import android.os.Parcel;
import dev.binderemu.runtime.ProcessState;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Who is shown a service's frames on a device that is no test's. */
class RemoteFramesTest extends SharedDevice {
    private static final int SERVICE_UID = 10_123;

    @Override
    boolean sharedMemory() {
        return false;
    }

    private static void failInService(Parcel data, Parcel reply) {
        throw new IllegalStateException("no");
    }

    private boolean seesFrames(ProcessState caller) throws Exception {
        IBinder service =
                device.connect(device.withUid(SERVICE_UID), Calls.service(RemoteFramesTest::failInService), caller);
        Throwable thrown = catchThrowable(() -> Calls.callInt(service));
        assertThat(thrown).isExactlyInstanceOf(IllegalStateException.class).hasMessage("no");
        return Arrays.toString(thrown.getStackTrace()).contains("failInService");
    }

    @Test
    void rootAndTheServicesOwnUidAre() throws Exception {
        assertThat(seesFrames(device.root())).isTrue();
        assertThat(seesFrames(device.withUid(SERVICE_UID))).isTrue();
    }

    @Test
    void anotherUidIsNot() throws Exception {
        assertThat(seesFrames(device.withUid(SERVICE_UID + 1))).isFalse();
        assertThat(seesFrames(client)).isFalse();
    }
}
