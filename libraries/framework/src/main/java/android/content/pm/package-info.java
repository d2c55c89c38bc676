/** Installed packages, as apps see them. */
@NullUnmarked
package android.content.pm;

import org.jspecify.annotations.NullUnmarked;
