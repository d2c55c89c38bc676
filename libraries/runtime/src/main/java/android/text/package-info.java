/** The part of Android's text API that generated stubs use. */
@NullUnmarked
package android.text;

import org.jspecify.annotations.NullUnmarked;
