/** What runs outside both the sandbox and the device, and sets them up. It uses no Android class. */
@NullMarked
package dev.binderemu.robolectric.internal.runner;

import org.jspecify.annotations.NullMarked;
