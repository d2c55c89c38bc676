/** A type that the signatures of ClipData name. */
@NullUnmarked
package android.view.textclassifier;

import org.jspecify.annotations.NullUnmarked;
