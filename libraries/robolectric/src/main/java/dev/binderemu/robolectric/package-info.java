/** Runs Robolectric tests as the main process of an app on a device. */
@NullMarked
package dev.binderemu.robolectric;

import org.jspecify.annotations.NullMarked;
