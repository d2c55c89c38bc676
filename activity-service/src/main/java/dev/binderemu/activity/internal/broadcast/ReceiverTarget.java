package dev.binderemu.activity.internal.broadcast;

import android.content.ComponentName;
import android.content.IntentFilter;
import android.content.pm.ActivityInfo;
import dev.binderemu.activity.internal.process.ProcessRecord;
import dev.binderemu.framework.internal.IIntentReceiver;
import org.jspecify.annotations.Nullable;

/** A receiver that a broadcast can go to. */
sealed interface ReceiverTarget {
    String name();

    String packageName();

    String processName();

    int uid();

    int priority();

    boolean exported();

    /** What a sender must hold. */
    @Nullable
    String permission();

    /** One call of {@code registerReceiver}. */
    record Registered(
            ProcessRecord process,
            IIntentReceiver receiver,
            String name,
            IntentFilter filter,
            @Nullable String permission,
            boolean exported)
            implements ReceiverTarget {
        @Override
        public String packageName() {
            return process.app().name();
        }

        @Override
        public String processName() {
            return process.name();
        }

        @Override
        public int uid() {
            return process.uid();
        }

        @Override
        public int priority() {
            return filter.getPriority();
        }

        boolean isFor(IIntentReceiver other) {
            return receiver.asBinder().equals(other.asBinder());
        }
    }

    /** A {@code <receiver>} of a manifest. */
    record Declared(ActivityInfo info, int priority) implements ReceiverTarget {
        ComponentName component() {
            return new ComponentName(info.packageName, info.name);
        }

        @Override
        public String name() {
            return component().flattenToShortString();
        }

        @Override
        public String packageName() {
            return info.packageName;
        }

        @Override
        public String processName() {
            return info.processName;
        }

        @Override
        public int uid() {
            return info.applicationInfo.uid;
        }

        @Override
        public boolean exported() {
            return info.exported;
        }

        @Override
        public @Nullable String permission() {
            return info.permission;
        }
    }
}
