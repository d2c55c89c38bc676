/** The messages that carry system calls to a driver and back. docs/internals/protocol.md gives their bytes. */
@NullMarked
package dev.binderemu.protocol.internal.wire;

import org.jspecify.annotations.NullMarked;
