/** The parts of Android's utilities that Binder code needs. */
@NullUnmarked
package android.util;

import org.jspecify.annotations.NullUnmarked;
