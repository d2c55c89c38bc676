/** The part of Android's text API that generated stubs use. */
@NullMarked
package android.text;

import org.jspecify.annotations.NullMarked;
