/** Java source with the API and the wire bytes of Android 15's Java back end. */
@NullMarked
package dev.binderemu.aidl.internal.generate;

import org.jspecify.annotations.NullMarked;
