package dev.binderemu.runtime.internal.ipc;

import android.os.Binder;

/** Hears what an object threw at a call from another process. It runs on the call's thread, before the reply. */
public interface CallFailureListener {
    void callFailed(Binder target, int code, boolean oneWay, Throwable thrown);
}
