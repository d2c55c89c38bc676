/** Strict mode: what becomes of code that works on a JVM and would not on Android. */
@NullMarked
package dev.binderemu.runtime.internal.strict;

import org.jspecify.annotations.NullMarked;
