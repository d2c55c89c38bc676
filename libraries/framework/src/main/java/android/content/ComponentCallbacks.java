package android.content;

import android.content.res.Configuration;
import org.jspecify.annotations.NonNull;

/** The callbacks that every component of an app has. */
public interface ComponentCallbacks {
    void onConfigurationChanged(@NonNull Configuration newConfig);

    void onLowMemory();
}
