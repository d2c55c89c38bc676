/** What a process tells its driver about a failure that the driver cannot see. */
@NullMarked
package dev.binderemu.protocol.internal.note;

import org.jspecify.annotations.NullMarked;
