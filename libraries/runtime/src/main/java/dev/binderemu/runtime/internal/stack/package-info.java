/** Tells a driver that asks what this process's threads are doing. */
@NullMarked
package dev.binderemu.runtime.internal.stack;

import org.jspecify.annotations.NullMarked;
