/** The parts of Android's utilities that Binder code needs. */
@NullMarked
package android.util;

import org.jspecify.annotations.NullMarked;
