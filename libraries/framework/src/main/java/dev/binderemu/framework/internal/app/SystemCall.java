package dev.binderemu.framework.internal.app;

import android.os.RemoteException;
import android.util.Log;
import org.jspecify.annotations.Nullable;

/** Calls to the activity manager, whose failure an app sees as an unchecked exception, as on Android. */
public final class SystemCall {
    private SystemCall() {}

    public interface Query<T extends @Nullable Object> {
        T ask() throws RemoteException;
    }

    public interface Request {
        void send() throws RemoteException;
    }

    public static <T extends @Nullable Object> T get(Query<T> query) {
        try {
            return query.ask();
        } catch (RemoteException e) {
            throw e.rethrowFromSystemServer();
        }
    }

    public static void run(Request request) {
        try {
            request.send();
        } catch (RemoteException e) {
            throw e.rethrowFromSystemServer();
        }
    }

    /** For a report that nothing depends on. */
    public static void ifPossible(Request request) {
        try {
            request.send();
        } catch (RemoteException e) {
            Log.w("ActivityThread", "A report did not reach the activity manager: " + e);
        }
    }
}
