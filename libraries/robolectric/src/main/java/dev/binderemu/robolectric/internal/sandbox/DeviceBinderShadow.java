package dev.binderemu.robolectric.internal.sandbox;

import android.os.UserHandle;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.shadows.ShadowBinder;

/** The driver says who is calling. Outside a call from another process, what the test told {@link ShadowBinder} holds. */
@Implements(className = "android.os.Binder")
public class DeviceBinderShadow extends ShadowBinder {
    @Implementation
    protected static boolean isDirectlyHandlingTransaction() {
        return SandboxState.runtime().isServing();
    }

    /** Android 15's name. */
    @Implementation
    protected static boolean isDirectlyHandlingTransactionNative() {
        return isDirectlyHandlingTransaction();
    }

    @Implementation
    protected static int getCallingPid() {
        return isDirectlyHandlingTransaction() ? SandboxState.runtime().callingPid() : ShadowBinder.getCallingPid();
    }

    @Implementation
    protected static int getCallingUid() {
        return isDirectlyHandlingTransaction() ? SandboxState.runtime().callingUid() : ShadowBinder.getCallingUid();
    }

    @Implementation
    protected static int getCallingUidOrThrow() {
        return isDirectlyHandlingTransaction() ? getCallingUid() : ShadowBinder.getCallingUidOrThrow();
    }

    @Implementation
    protected static UserHandle getCallingUserHandle() {
        return isDirectlyHandlingTransaction()
                ? UserHandle.getUserHandleForUid(getCallingUid())
                : ShadowBinder.getCallingUserHandle();
    }

    @Implementation
    protected static long clearCallingIdentity() {
        return isDirectlyHandlingTransaction() ? SandboxState.runtime().clearCallingIdentity() : 0;
    }

    @Implementation
    protected static void restoreCallingIdentity(long token) {
        if (isDirectlyHandlingTransaction()) {
            SandboxState.runtime().restoreCallingIdentity(token);
        }
    }
}
