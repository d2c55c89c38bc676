/** All that a sandbox and the device share. Each has its own Android classes, so none is named here. */
@NullMarked
package dev.binderemu.robolectric.internal.bridge;

import org.jspecify.annotations.NullMarked;
