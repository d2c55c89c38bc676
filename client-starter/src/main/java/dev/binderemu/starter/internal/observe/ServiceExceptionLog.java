package dev.binderemu.starter.internal.observe;

import android.os.Binder;
import android.os.ServiceSpecificException;
import dev.binderemu.runtime.internal.ipc.CallFailureListener;
import dev.binderemu.runtime.internal.parcel.ReplyExceptions;
import java.util.Objects;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

/** Writes what the application's binders throw to the application's log. A caller never gets the stack trace. */
public final class ServiceExceptionLog implements CallFailureListener {
    private static final Log log = LogFactory.getLog("dev.binderemu.starter.calls");

    @Override
    public void callFailed(Binder target, int code, boolean oneWay, Throwable thrown) {
        String method = Objects.requireNonNullElse(target.getTransactionName(code), "code " + code);
        String owner = Objects.requireNonNullElse(
                target.getInterfaceDescriptor(), target.getClass().getName());
        log(
                owner + "." + method + ", called by pid " + Binder.getCallingPid() + " with uid "
                        + Binder.getCallingUid() + ",",
                oneWay,
                thrown);
    }

    public static void log(String call, boolean oneWay, Throwable thrown) {
        if (oneWay) {
            log.error(call + " failed. The call was one-way, so its caller will not know", thrown);
        } else if (ReplyExceptions.codeOf(thrown) == 0) {
            log.error(call + " failed with an exception that cannot cross processes", thrown);
        } else if (thrown instanceof ServiceSpecificException) {
            log.info(call + " answered with " + thrown);
        } else {
            log.warn(call + " failed, and its caller gets the exception", thrown);
        }
    }
}
