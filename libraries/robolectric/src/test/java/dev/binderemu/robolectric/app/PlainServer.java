package dev.binderemu.robolectric.app;

import android.os.Binder;
import android.os.Parcel;
import android.os.ServiceManager;

/** A service that is not under Robolectric. It answers with its caller's uid. */
public final class PlainServer {
    private PlainServer() {}

    public static void main(String[] args) {
        ServiceManager.addService("plain", new Binder() {
            @Override
            protected boolean onTransact(int code, Parcel data, Parcel reply, int flags) {
                reply.writeString(data.readBundle().getString("name") + " " + Binder.getCallingUid());
                return true;
            }
        });
        Binder.joinThreadPool();
    }
}
