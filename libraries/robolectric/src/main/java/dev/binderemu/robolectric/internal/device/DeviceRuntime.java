package dev.binderemu.robolectric.internal.device;

import android.os.Binder;
import android.os.Parcel;
import dev.binderemu.robolectric.internal.bridge.NativeFiles;
import dev.binderemu.robolectric.internal.bridge.NativeParcel;
import dev.binderemu.robolectric.internal.bridge.NativeRuntime;

/** The runtime's static methods. They act for the default process, which is the sandbox's. */
final class DeviceRuntime implements NativeRuntime {
    private final NativeFiles files = new DeviceFiles();

    @Override
    public NativeParcel newParcel() {
        return new DeviceParcel(Parcel.obtain());
    }

    @Override
    public NativeFiles files() {
        return files;
    }

    @Override
    public boolean isServing() {
        return Binder.isDirectlyHandlingTransaction();
    }

    @Override
    public int callingPid() {
        return Binder.getCallingPid();
    }

    @Override
    public int callingUid() {
        return Binder.getCallingUid();
    }

    @Override
    public long clearCallingIdentity() {
        return Binder.clearCallingIdentity();
    }

    @Override
    public void restoreCallingIdentity(long token) {
        Binder.restoreCallingIdentity(token);
    }
}
