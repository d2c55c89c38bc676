/** The output of Android's {@code service} and {@code dumpsys}. */
@NullMarked
package dev.binderemu.cli.internal.shell;

import org.jspecify.annotations.NullMarked;
