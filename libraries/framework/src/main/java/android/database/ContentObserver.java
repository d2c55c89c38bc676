package android.database;

import android.net.Uri;
import android.os.Handler;
import java.util.Collection;
import java.util.Collections;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** Learns that content has changed. Each {@code onChange} calls the one with fewer parameters. */
public abstract class ContentObserver {
    private final Handler handler;

    /** @param handler where {@code onChange} runs, or null for the thread that dispatches */
    public ContentObserver(Handler handler) {
        this.handler = handler;
    }

    public boolean deliverSelfNotifications() {
        return false;
    }

    public void onChange(boolean selfChange) {}

    public void onChange(boolean selfChange, @Nullable Uri uri) {
        onChange(selfChange);
    }

    public void onChange(boolean selfChange, @Nullable Uri uri, int flags) {
        onChange(selfChange, uri);
    }

    public void onChange(boolean selfChange, @NonNull Collection<Uri> uris, int flags) {
        uris.forEach(uri -> onChange(selfChange, uri, flags));
    }

    @Deprecated
    public final void dispatchChange(boolean selfChange) {
        dispatchChange(selfChange, null);
    }

    public final void dispatchChange(boolean selfChange, @Nullable Uri uri) {
        dispatchChange(selfChange, uri, 0);
    }

    public final void dispatchChange(boolean selfChange, @Nullable Uri uri, int flags) {
        dispatchChange(selfChange, Collections.singletonList(uri), flags);
    }

    public final void dispatchChange(boolean selfChange, @NonNull Collection<Uri> uris, int flags) {
        if (handler == null) {
            onChange(selfChange, uris, flags);
        } else {
            handler.post(() -> onChange(selfChange, uris, flags));
        }
    }
}
