/** A process over its contexts: its identity, where its drivers are, and which threads belong to it. */
@NullMarked
package dev.binderemu.runtime.internal.process;

import org.jspecify.annotations.NullMarked;
