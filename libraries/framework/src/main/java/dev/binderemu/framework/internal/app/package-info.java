/** An installed app's side of the activity manager: its main thread, its contexts and its components. */
@NullMarked
package dev.binderemu.framework.internal.app;

import org.jspecify.annotations.NullMarked;
