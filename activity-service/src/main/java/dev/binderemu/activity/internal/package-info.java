/** The activity manager: its binder, and its life on a device. */
@NullMarked
package dev.binderemu.activity.internal;

import org.jspecify.annotations.NullMarked;
