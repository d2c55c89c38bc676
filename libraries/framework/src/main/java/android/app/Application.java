package android.app;

import android.content.ComponentCallbacks;
import android.content.ComponentCallbacks2;
import android.content.Context;
import android.content.ContextWrapper;
import android.content.res.Configuration;
import android.os.Bundle;
import android.os.Process;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** The object that an app's process creates before any of its components. */
public class Application extends ContextWrapper implements ComponentCallbacks2 {
    private final List<ComponentCallbacks> callbacks = new CopyOnWriteArrayList<>();

    /** No activity ever runs here, so these callbacks are accepted and never called. */
    public interface ActivityLifecycleCallbacks {
        default void onActivityPreCreated(@NonNull Activity activity, @Nullable Bundle savedInstanceState) {}

        void onActivityCreated(@NonNull Activity activity, @Nullable Bundle savedInstanceState);

        default void onActivityPostCreated(@NonNull Activity activity, @Nullable Bundle savedInstanceState) {}

        default void onActivityPreStarted(@NonNull Activity activity) {}

        void onActivityStarted(@NonNull Activity activity);

        default void onActivityPostStarted(@NonNull Activity activity) {}

        default void onActivityPreResumed(@NonNull Activity activity) {}

        void onActivityResumed(@NonNull Activity activity);

        default void onActivityPostResumed(@NonNull Activity activity) {}

        default void onActivityPrePaused(@NonNull Activity activity) {}

        void onActivityPaused(@NonNull Activity activity);

        default void onActivityPostPaused(@NonNull Activity activity) {}

        default void onActivityPreStopped(@NonNull Activity activity) {}

        void onActivityStopped(@NonNull Activity activity);

        default void onActivityPostStopped(@NonNull Activity activity) {}

        default void onActivityPreSaveInstanceState(@NonNull Activity activity, @NonNull Bundle outState) {}

        void onActivitySaveInstanceState(@NonNull Activity activity, @NonNull Bundle outState);

        default void onActivityPostSaveInstanceState(@NonNull Activity activity, @NonNull Bundle outState) {}

        default void onActivityPreDestroyed(@NonNull Activity activity) {}

        void onActivityDestroyed(@NonNull Activity activity);

        default void onActivityPostDestroyed(@NonNull Activity activity) {}
    }

    public interface OnProvideAssistDataListener {
        void onProvideAssistData(Activity activity, Bundle data);
    }

    public Application() {
        super(null);
    }

    public static String getProcessName() {
        return Process.myProcessName();
    }

    /** Hidden on Android. The process calls it once, before {@link #onCreate}. */
    public final void attach(Context context) {
        attachBaseContext(context);
    }

    public void onCreate() {}

    public void onTerminate() {}

    @Override
    public void onConfigurationChanged(@NonNull Configuration newConfig) {
        callbacks.forEach(callback -> callback.onConfigurationChanged(newConfig));
    }

    @Override
    public void onLowMemory() {
        callbacks.forEach(ComponentCallbacks::onLowMemory);
    }

    @Override
    public void onTrimMemory(int level) {
        for (ComponentCallbacks callback : callbacks) {
            if (callback instanceof ComponentCallbacks2 trimmable) {
                trimmable.onTrimMemory(level);
            }
        }
    }

    @Override
    public void registerComponentCallbacks(ComponentCallbacks callback) {
        callbacks.add(callback);
    }

    @Override
    public void unregisterComponentCallbacks(ComponentCallbacks callback) {
        callbacks.remove(callback);
    }

    public void registerActivityLifecycleCallbacks(ActivityLifecycleCallbacks callback) {}

    public void unregisterActivityLifecycleCallbacks(ActivityLifecycleCallbacks callback) {}

    public void registerOnProvideAssistDataListener(OnProvideAssistDataListener callback) {}

    public void unregisterOnProvideAssistDataListener(OnProvideAssistDataListener callback) {}
}
