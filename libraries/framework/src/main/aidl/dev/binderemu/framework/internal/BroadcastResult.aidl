package dev.binderemu.framework.internal;

import android.os.Bundle;

/** What the receivers of an ordered broadcast hand on to each other, and in the end to the sender. */
parcelable BroadcastResult {
    int code;
    @nullable String data;
    @nullable Bundle extras;
    boolean aborted;
}
