/** The components of an app. */
@NullUnmarked
package android.app;

import org.jspecify.annotations.NullUnmarked;
