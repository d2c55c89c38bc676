package android.annotation;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** The API level that Android's linter should assume. */
@Retention(RetentionPolicy.SOURCE)
public @interface TargetApi {
    int value();
}
