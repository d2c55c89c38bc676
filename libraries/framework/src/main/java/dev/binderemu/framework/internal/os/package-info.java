/** Patterns and parcelling for Android's value classes. */
@NullMarked
package dev.binderemu.framework.internal.os;

import org.jspecify.annotations.NullMarked;
