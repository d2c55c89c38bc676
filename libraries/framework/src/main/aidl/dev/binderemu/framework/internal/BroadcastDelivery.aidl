package dev.binderemu.framework.internal;

import android.content.Intent;
import dev.binderemu.framework.internal.BroadcastResult;

/** One broadcast, as one receiver gets it. */
parcelable BroadcastDelivery {
    /** The number for IActivityManager.finishReceiver, or 0 if the manager does not wait. */
    int call;
    Intent intent;
    boolean ordered;
    BroadcastResult result;
}
