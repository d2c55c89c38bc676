/** The life of the program and its descendants. */
@NullMarked
package dev.binderemu.bridge.internal.process;

import org.jspecify.annotations.NullMarked;
