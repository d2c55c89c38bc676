/** Following the calls of a device in a terminal. */
@NullMarked
package dev.binderemu.cli.internal.trace;

import org.jspecify.annotations.NullMarked;
