package android.annotation;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Names checks of Android's linter to leave out. */
@Retention(RetentionPolicy.SOURCE)
public @interface SuppressLint {
    String[] value();
}
