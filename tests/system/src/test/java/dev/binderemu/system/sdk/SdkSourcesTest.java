package dev.binderemu.system.sdk;

import static org.assertj.core.api.Assertions.assertThat;

import android.os.IBinder;
import android.os.IInterface;
import android.os.Parcel;
import java.io.FileDescriptor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Java as it is written for the SDK. Most of the check is that this file compiles. */
class SdkSourcesTest {
    @Test
    @SuppressWarnings("unchecked")
    void rawResultsCanBeCast() {
        Parcel parcel = Parcel.obtain();
        parcel.writeList(List.of("a"));
        parcel.writeMap(Map.of("b", 1));
        parcel.setDataPosition(0);

        assertThat((ArrayList<String>) parcel.readArrayList(null)).containsExactly("a");
        assertThat((HashMap<String, Integer>) parcel.readHashMap(null)).containsEntry("b", 1);
    }

    /** Has the methods that the SDK declares, and no other. */
    static final class Unreachable implements IBinder {
        @Override
        public String getInterfaceDescriptor() {
            return null;
        }

        @Override
        public boolean pingBinder() {
            return false;
        }

        @Override
        public boolean isBinderAlive() {
            return false;
        }

        @Override
        public IInterface queryLocalInterface(String descriptor) {
            return null;
        }

        @Override
        public void dump(FileDescriptor fd, String[] args) {}

        @Override
        public void dumpAsync(FileDescriptor fd, String[] args) {}

        @Override
        public boolean transact(int code, Parcel data, Parcel reply, int flags) {
            return false;
        }

        @Override
        public void linkToDeath(DeathRecipient recipient, int flags) {}

        @Override
        public boolean unlinkToDeath(DeathRecipient recipient, int flags) {
            return false;
        }
    }
}
