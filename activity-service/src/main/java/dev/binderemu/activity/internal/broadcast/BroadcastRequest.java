package dev.binderemu.activity.internal.broadcast;

import android.content.Intent;
import dev.binderemu.activity.internal.state.CallerIdentity;
import dev.binderemu.framework.internal.BroadcastResult;
import dev.binderemu.framework.internal.IIntentReceiver;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A broadcast as it was sent.
 *
 * @param permissions what a receiver must hold, all of them
 * @param resultTo is told when every receiver has finished
 */
public record BroadcastRequest(
        CallerIdentity sender,
        Intent intent,
        List<String> permissions,
        boolean ordered,
        BroadcastResult initial,
        @Nullable IIntentReceiver resultTo) {
    boolean hasFlag(int flag) {
        return (intent.getFlags() & flag) != 0;
    }
}
