package android.app;

import android.content.ContextWrapper;
import dev.binderemu.framework.internal.OutOfScope;

/** A placeholder for the signatures that name this type. Robolectric has the real one. */
public class Activity extends ContextWrapper {
    public static final int RESULT_CANCELED = 0;
    public static final int RESULT_OK = -1;
    public static final int RESULT_FIRST_USER = 1;

    public Activity() {
        super(null);
        throw OutOfScope.member("Activity");
    }
}
