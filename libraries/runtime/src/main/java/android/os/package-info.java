/** Android's Binder API, with Android's names, signatures and exceptions. */
@NullUnmarked
package android.os;

import org.jspecify.annotations.NullUnmarked;
