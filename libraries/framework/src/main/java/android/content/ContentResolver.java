package android.content;

import android.net.Uri;
import dev.binderemu.framework.internal.OutOfScope;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** An app's way to content providers. */
public abstract class ContentResolver {
    public final @Nullable String getType(@NonNull Uri url) {
        throw OutOfScope.member("ContentResolver.getType");
    }
}
