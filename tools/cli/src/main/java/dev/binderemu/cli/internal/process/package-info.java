/** The processes of a device, and how a command's argument names one. */
@NullMarked
package dev.binderemu.cli.internal.process;

import org.jspecify.annotations.NullMarked;
