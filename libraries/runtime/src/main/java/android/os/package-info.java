/** Android's Binder API, with Android's names, signatures and exceptions. */
@NullMarked
package android.os;

import org.jspecify.annotations.NullMarked;
