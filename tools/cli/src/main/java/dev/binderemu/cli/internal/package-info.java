/** The {@code binder} command: its entry point, and what its commands share. */
@NullMarked
package dev.binderemu.cli.internal;

import org.jspecify.annotations.NullMarked;
