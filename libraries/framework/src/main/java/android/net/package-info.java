/** Android's Uri. */
@NullUnmarked
package android.net;

import org.jspecify.annotations.NullUnmarked;
