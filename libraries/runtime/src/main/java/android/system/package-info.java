/** The errors and constants that SharedMemory names. */
@NullMarked
package android.system;

import org.jspecify.annotations.NullMarked;
