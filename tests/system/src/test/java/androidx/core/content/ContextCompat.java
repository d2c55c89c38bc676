package androidx.core.content;

import android.content.Context;
import java.util.concurrent.Executor;

/** The one method of AndroidX that grpc-binder calls. AndroidX is not on Maven Central. */
public final class ContextCompat {
    private ContextCompat() {}

    public static Executor getMainExecutor(Context context) {
        return context.getMainExecutor();
    }
}
