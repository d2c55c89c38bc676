/** The errors and constants that SharedMemory names. */
@NullUnmarked
package android.system;

import org.jspecify.annotations.NullUnmarked;
