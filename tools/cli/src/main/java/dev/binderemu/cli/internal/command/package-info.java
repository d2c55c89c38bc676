/** One class for each command. */
@NullMarked
package dev.binderemu.cli.internal.command;

import org.jspecify.annotations.NullMarked;
